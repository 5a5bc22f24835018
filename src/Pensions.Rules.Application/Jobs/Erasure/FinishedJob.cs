using Pensions.Rules.Files.Results;

namespace Pensions.Rules.Application.Jobs;

/// <summary>The results and the report of a finished job, as they are to be once a member has been erased.</summary>
internal sealed class FinishedJob(Database database, JobRow job, ErasedMember member)
{
    private readonly OutputFormat? format = JobColumns.RequestOf(job).Format;

    /// <param name="file">Gets the results, if the job has any.</param>
    public Edited Without(Stream file)
    {
        var report = StoredJobResults.Read(JobColumns.KindOf(job)!.Value, job.Result!);
        return report is BatchReport batch ? BatchWithout(batch, file) : ListWithout(report, file);
    }

    private Edited BatchWithout(BatchReport report, Stream file)
    {
        var edit = new BatchReportEdit(report, member);
        Copy(file, edit.Keeps, summary: null);
        return Compared(report, edit.Report(), edit.Rows);
    }

    private Edited ListWithout(IJobResult report, Stream file)
    {
        // An example's name stands where a reference would, and is nobody's.
        var isOfMembers = report is not ImpactReport { Basis: ImpactBasis.Examples };
        var edit = new CaseListEdit(member);
        var edited = isOfMembers ? edit.Without(report) : report;
        var rows = 0L;
        Copy(file, Keeps, edit.WithholdsTotals ? CaseListEdit.TotalsWithheld : null);
        return Compared(report, edited, Math.Max(rows, edit.Cases));

        bool Keeps(WrittenRow row)
        {
            var goes = isOfMembers && member.Owns(row.Id, row.Reference);
            rows += goes ? 1 : 0;
            return !goes;
        }
    }

    private Edited Compared(IJobResult before, IJobResult after, long rows)
    {
        var stored = StoredJobResults.Write(after);
        var hasChanged = stored != StoredJobResults.Write(before);
        return new Edited(hasChanged ? stored : job.Result!, hasChanged, rows);
    }

    private void Copy(Stream to, Func<WrittenRow, bool> keep, string? summary)
    {
        if (format is { } known)
        {
            using var from = new JobFileReader(database, job.Id, job.Worker!);
            RowFilter.Copy(from, to, known.ToFileFormat(), keep, summary);
        }
    }

    /// <param name="Report">As it is to be stored.</param>
    /// <param name="HasChanged">Whether that differs from what is stored now.</param>
    /// <param name="Rows">How many go.</param>
    internal sealed record Edited(string Report, bool HasChanged, long Rows);
}
