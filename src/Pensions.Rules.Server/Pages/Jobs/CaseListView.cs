using Pensions.Rules.Application.Batches;

namespace Pensions.Rules.Server.Pages.Jobs;

/// <summary>One of the lists of a batch's cases that need a person.</summary>
/// <param name="Id">That of its heading.</param>
/// <param name="Kind">What the link to it calls its cases.</param>
/// <param name="Count">How many there are, which may be more than the report lists.</param>
internal sealed record CaseListView(
    string Id,
    string Heading,
    string Kind,
    long Count,
    BatchReport Report,
    IReadOnlyList<IListedRow> Rows
)
{
    public required string Advice { get; init; }

    public required string ReasonHeading { get; init; }

    public string? DownloadPath { get; init; }

    public string Summary => $"{Kind}: {Display.Count(Count, "case")}";

    public IReadOnlyList<BatchListLine> Lines => BatchListLine.Of(Rows, Report);

    /// <summary>Null if all are listed.</summary>
    public string? Shortfall
    {
        get
        {
            if (Rows.Count == 0)
            {
                return "They are not listed here.";
            }

            return Count > Rows.Count
                ? $"These are the first {Display.Count(Rows.Count)}; the results have them all."
                : null;
        }
    }

    public bool HasLineNumbers => Rows.Any(row => row.Line > 0);
}
