namespace Pensions.Rules.Application.Audit;

/// <summary>A suspension says to wait. It is no answer, so it must never take the place of one.</summary>
internal static class SuspendedCase
{
    private const string Code = "suspended";

    public static bool IsSuspended(this Run run) => run.Notices.Exists(IsSuspension);

    public static bool WasSuspended(this StoredRecord record) =>
        record.Body.Outcome == Outcome.NoFactors && record.Answer.Notices().Exists(IsSuspension);

    public static void RefuseToReplace(Entry record, Run run)
    {
        if (run.Notices.Find(IsSuspension) is { } suspension)
        {
            throw PensionsException.Conflict(
                $"Record {record.Id} was left as it is, since no figure can be given yet. {suspension.Message}"
            );
        }
    }

    private static bool IsSuspension(Notice notice) => notice.Code == Code;
}
