namespace Pensions.Rules.Application.Audit;

/// <summary>Sets a record aside, by an entry of its own. The record itself is not touched.</summary>
internal static class Voider
{
    private const string Done = "made void";

    public static CalculationResult Void(Workspace workspace, VoidRequest request, Actor actor)
    {
        var database = workspace.Database;
        var reason = LedgerText.Reason(request.Reason);
        var record = Find(database, request);
        RecordAccess.RequireOwn(request.Owner, record, Done);
        OpenRecord.Require(database, record, Done);

        var line = RecordLives.Predecessors(database, record).Prepend(record);
        LastingReason.RefuseIfItNames(reason, line.Select(entry => entry.Reference ?? ""));
        OpenRecord.Append(database, record, Done, transaction =>
            transaction.Append(VoidEntry.Write(actor, record, reason))
        );
        return RecordFinder.Result(workspace, request.Id, request.Owner);
    }

    private static Entry Find(Database database, VoidRequest request)
    {
        if (request.Owner is null)
        {
            return RecordFinder.Require(database, request.Id);
        }

        // An owner who is also an auditor can read the record, so it would be untrue to say that there is none.
        var record = RecordFinder.Find(database, request.Id);
        if (record is null || !RecordAccess.MaySee(database, request.Owner, record))
        {
            throw PensionsException.NotFound($"You have no record {Show.Quoted(request.Id.Value)} to make void.");
        }

        return record;
    }
}
