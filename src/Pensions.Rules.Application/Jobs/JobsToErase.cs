using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Jobs;

/// <summary>
/// The jobs that an erasure must remove. A file cannot be edited around one person, so the whole job goes.
/// </summary>
/// <param name="Holding">Those whose files name one of the references, or that made one of the batches.</param>
/// <param name="Reporting">The others whose reports list members.</param>
internal sealed record JobsToErase(List<string> Holding, List<string> Reporting)
{
    /// <summary>A workbook of cases may be far larger, unzipped, than one of factors.</summary>
    private const long MostUnzippedBytes = 8L * Limits.UnzippedBytes;

    public List<string> All => [.. Holding, .. Reporting];

    public static JobsToErase Find(Database database, HashSet<string> references, HashSet<string> batches)
    {
        var jobs = database.Read(JobQueries.Jobs).FindAll(CanHoldMembers);
        var holding = jobs.FindAll(job =>
            job.State == JobRow.Receiving || Names(database, job, references) || MadeOneOf(database, job, batches)
        );
        var reporting = jobs.Except(holding).Where(job => JobColumns.KindOf(job) != JobKind.Batch);
        return new JobsToErase(holding.ConvertAll(job => job.Id), [.. reporting.Select(job => job.Id)]);
    }

    private static bool CanHoldMembers(JobRow job) =>
        job.Kind != StoredJobRequest.UploadKind && JobColumns.KindOf(job) != JobKind.Verify;

    private static bool MadeOneOf(Database database, JobRow job, HashSet<string> batches)
    {
        var batch = database.Read(connection => connection.FindBatch(Fingerprints.OfBatch(job)));
        return batch is not null && batches.Contains(batch.Id);
    }

    private static bool Names(Database database, JobRow job, HashSet<string> references)
    {
        var files = new JobStore(database).FilesOf(job);
        var texts = files.Select(file => file.Path).Append(job.Error ?? "");
        if (texts.Any(text => references.Any(reference => text.Contains(reference, StringComparison.Ordinal))))
        {
            return true;
        }

        try
        {
            return files.Exists(file => file.IsJson ? JsonNames(file, references) : SheetNames(file, references));
        }
        catch (PensionsException e) when (e.Failure != Failure.Unavailable)
        {
            // What cannot be read cannot be ruled out.
            return true;
        }
    }

    private static bool JsonNames(InputFile file, HashSet<string> references) =>
        CaseFile
            .JsonLines(file.Source)
            .Any(row => row.Case.Problems is not null || references.Contains(row.Case.Reference ?? ""));

    /// <summary>Any cell counts, so that a row that was invalid, or has not been reached, is found too.</summary>
    private static bool SheetNames(InputFile file, HashSet<string> references)
    {
        var rows = Sheet.AllIn(file.Source, MostUnzippedBytes).SelectMany(sheet => sheet.Rows);
        return rows.Any(row => Array.Exists(row.Cells, IsNamed));

        bool IsNamed(Cell cell) => references.Contains(cell.Text) || references.Contains(cell.AsShown() ?? cell.Text);
    }
}
