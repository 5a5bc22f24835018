namespace Pensions.Rules.Application.Audit;

/// <summary>Sets a record aside, by an entry of its own. The record itself is not touched.</summary>
internal static class Voider
{
    private const string Done = "made void";

    public static CalculationResult Void(Workspace workspace, VoidRequest request, Actor actor)
    {
        var database = workspace.Database;
        var reason = LedgerText.Reason(request.Reason);
        var record = RecordFinder.Require(database, request.Id, request.Owner);
        RecordAccess.RequireOwn(request.Owner, record, Done);
        OpenRecord.Require(database, record, Done);

        var line = RecordLives.Predecessors(database, record).Prepend(record);
        LastingReason.RefuseIfItNames(reason, line.Select(entry => entry.Reference ?? ""));
        OpenRecord.Append(database, record, Done, transaction =>
            transaction.Append(VoidEntry.Write(actor, record, reason))
        );
        return RecordFinder.Result(workspace, request.Id, request.Owner);
    }
}
