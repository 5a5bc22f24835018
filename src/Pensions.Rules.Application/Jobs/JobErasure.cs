using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Store.Work;

namespace Pensions.Rules.Application.Jobs;

/// <summary>Finds the jobs that an erasure must remove. A file cannot be edited around one person, so the whole job goes.</summary>
internal static class JobErasure
{
    /// <returns>The jobs whose files name one of the references or made one of the batches, and those whose reports list members.</returns>
    public static (List<string> Named, List<string> Reports) Holding(
        Workspace workspace,
        HashSet<string> references,
        HashSet<string> batches
    )
    {
        var jobs = workspace
            .Database.Read(JobQueries.Jobs)
            .FindAll(job => job.Kind is not (JobRequest.Verify or JobRequest.Upload));
        var named = jobs.FindAll(job =>
            job.State == JobRow.Receiving
            || Names(workspace.Database, job, references)
            || (
                job.Kind == JobRequest.Batch
                && workspace.Database.Read(connection => connection.FindBatch(JobBoard.IdentityOf(job))) is { } batch
                && batches.Contains(batch.Id)
            )
        );
        return (
            [.. named.Select(job => job.Id)],
            [.. jobs.Except(named).Where(job => job.Kind != JobRequest.Batch).Select(job => job.Id)]
        );
    }

    /// <summary>Any cell counts, so that a row that was invalid, or has not been reached, is found too.</summary>
    private static bool Names(Database database, JobRow job, HashSet<string> references)
    {
        if (
            references.Any(reference =>
                JobBoard
                    .RequestOf(job)
                    .Files.Append(job.Error)
                    .Any(text => text?.Contains(reference, StringComparison.Ordinal) == true)
            )
        )
            return true;
        try
        {
            return JobBoard
                .FilesOf(database, job)
                .Exists(file =>
                    file.IsJson
                        ? Files
                            .Cases.CaseFile.JsonLines(file)
                            .Any(row => row.Case.Problems is not null || references.Contains(row.Case.Reference ?? ""))
                        : Sheet
                            .AllIn(file, 8 * Limits.UnzippedBytes)
                            .SelectMany(sheet => sheet.Rows)
                            .Any(row => Array.Exists(row.Cells, cell => references.Contains(cell.Text)))
                );
        }
        catch (PensionsException e) when (e.Failure != Failure.Unavailable)
        {
            return true; // What cannot be read cannot be ruled out.
        }
    }
}
