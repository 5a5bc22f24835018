using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Results;

/// <summary>What to change in a copy of a file that this program wrote.</summary>
/// <param name="Keeps">Is asked of each case, in order.</param>
internal sealed record RowEdit(Func<WrittenRow, bool> Keeps)
{
    /// <summary>If given, it is all that a workbook's summary sheet then says.</summary>
    public string? SummaryText { get; init; }

    /// <summary>If given, it writes the summary sheet afresh, once every case has been seen.</summary>
    public Action<ExcelBook>? WriteSummary { get; init; }
}
