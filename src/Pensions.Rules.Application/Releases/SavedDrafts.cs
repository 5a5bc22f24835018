namespace Pensions.Rules.Application.Releases;

/// <summary>The drafts that were saved from an upload. Their ids are kept as the result of its job.</summary>
internal static class SavedDrafts
{
    public static List<ReleaseId> Of(JobRow upload)
    {
        var ids = upload.Result is null ? [] : StoredJson.Read<string[]>(upload.Result);
        return [.. ids.Select(id => new ReleaseId(id))];
    }

    /// <summary>Refuses the transaction if others have been saved from the upload.</summary>
    public static void Record(Transaction transaction, JobRow upload, List<Release> drafts)
    {
        var current = transaction.Connection.FindJob(upload.Id)
            ?? throw PensionsException.NotFound("The upload has expired. Upload the files again.");
        if (Of(current) is [_, ..] saved)
        {
            throw PensionsException.Conflict(
                $"This upload was saved already, as {Show.All(saved.Select(id => id.Value))}, so nothing more was "
                    + "imported. To make another draft, upload the files again."
            );
        }

        var ids = drafts.ConvertAll(draft => draft.Id);
        transaction.Connection.MoveJob(current, current with { Result = StoredJson.Write(ids) });
    }

    /// <summary>A second click finds the drafts there already, but they are still this upload's work.</summary>
    public static ReleaseReport AsFirstReported(ReleaseReport report, JobRow upload)
    {
        var saved = Of(upload);
        return AsNew(report) with { Others = report.Others?.Select(AsNew).ToList() };

        ReleaseReport AsNew(ReleaseReport each) => saved.Contains(each.Id) ? each with { Unchanged = null } : each;
    }
}
