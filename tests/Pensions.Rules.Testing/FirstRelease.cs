using Pensions.Rules.Application.Audit;
using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Testing;

/// <summary>Writes what the first release allowed, and this one refuses.</summary>
internal static class FirstRelease
{
    /// <summary>Recalculates a record even if it has a successor, or its calculation is suspended.</summary>
    /// <returns>The new record's id.</returns>
    public static string RecalculateRegardless(this Scratch scratch, string id)
    {
        using var workspace = Workspace.Open(scratch.Store);
        var reader = new RecordReader(workspace.Read());
        var now = reader.History.Now;
        var record = reader.Open(RecordFinder.Require(workspace.Database, new RecordId(id)));
        var run = now.Catalogue.RequireCalculation(record.Body.Calculation).Evaluate(record.Case(), record.AsAt);
        var answer = NewAnswer.Of(record, run, now, Actor.Local("auditor"), workspace.Today);
        return workspace.Database.Write(answer.AppendTo).Value;
    }
}
