namespace Pensions.Rules.Application.Audit;

/// <summary>What an owner may do with a record. With no owner, anything may be done.</summary>
internal static class RecordAccess
{
    /// <summary>
    /// An owner sees its own records and their successors, whoever made those. A successor with another reference is
    /// another member's, and is not seen.
    /// </summary>
    public static bool MaySee(Database database, Actor? owner, Entry record)
    {
        if (IsOwn(owner, record))
        {
            return true;
        }

        var own = RecordLives.Predecessors(database, record).Where(earlier => IsOwn(owner, earlier));
        return own.Any(earlier => References.AreSame(earlier.Reference, record.Reference));
    }

    /// <param name="done">What is to be done to it, as in "replaced".</param>
    public static void RequireOwn(Actor? owner, Entry record, string done)
    {
        if (!IsOwn(owner, record))
        {
            throw new PensionsException(
                Failure.Forbidden,
                $"Record {record.Id} was made by someone else, so it cannot be {done} by you. Ask them, or a caseworker."
            );
        }
    }

    private static bool IsOwn(Actor? owner, Entry record) =>
        owner is null || RecordBody.Of(record).By.IsSameCaller(owner);
}
