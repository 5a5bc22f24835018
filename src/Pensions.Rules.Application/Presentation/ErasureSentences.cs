namespace Pensions.Rules.Application.Presentation;

/// <summary>What an erasure did, or would do, in the same words in every front end.</summary>
public static class ErasureSentences
{
    /// <summary>What no erasure can reach.</summary>
    public static string Beyond => "Backups, evidence packs and result files made earlier still hold the data.";

    /// <summary>What went, or would go.</summary>
    public static string Of(ErasureReport report)
    {
        if (!report.HasMatches())
        {
            return report.DryRun
                ? "Nothing matches, so nothing would be erased."
                : "Nothing matches, so nothing was erased.";
        }

        var wouldBe = report.DryRun ? "would be " : "";
        var records = Show.Count(report.Records?.Count ?? report.Erased.Count, "record");
        List<string> parts = [$"{records} {wouldBe}erased."];
        if (report.JobsEdited > 0)
        {
            var rows = report.RowsRemoved > 0 ? Show.Count(report.RowsRemoved, "row") : "A mention of the reference";
            parts.Add($"{rows} {wouldBe}taken from {Show.Count(report.JobsEdited, "stored job")}.");
        }

        if (report.JobsRemoved > 0)
        {
            parts.Add(
                $"{Show.Count(report.JobsRemoved, "job")} that could not be edited, or had no record left, "
                    + $"{wouldBe}removed."
            );
        }

        return string.Join(' ', parts);
    }

    /// <summary>Which records have the reference and stay. Null if there are none.</summary>
    public static string? OfKept(ErasureReport report) =>
        report.Kept.Count == 0
            ? null
            : $"Not taken, because the reference was corrected to another member's: {Show.All(report.Kept.Select(id => id.Value))}.";

    /// <summary>Which references found no record. Null if there are none.</summary>
    public static string? OfUnmatched(ErasureReport report) =>
        report.Unmatched.Count == 0
            ? null
            : $"No record has the reference {Show.Either(report.Unmatched.Select(text => Show.Quoted(text)))}. "
                + "Check that each is one member's reference, and not a record's id.";

    /// <summary>Why the store's files may still hold the data, and what to do. Null if nothing is unfinished.</summary>
    public static string? OfUnfinished(ErasureReport report) =>
        report.DryRun || report.Complete
            ? report.Unfinished
            : $"The erasure is incomplete, so the data may still be on disk. {report.Unfinished} Then run the erasure again.";
}
