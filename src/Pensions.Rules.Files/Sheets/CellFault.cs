namespace Pensions.Rules.Files.Sheets;

internal enum CellFaultKind
{
    /// <summary>One of Excel's own, such as #REF!.</summary>
    Error,

    /// <summary>A formula whose stored value is missing, or cannot be trusted.</summary>
    Unworked,

    /// <summary>It is covered by a merge, which shows another cell's value.</summary>
    Merged,

    StrayQuote,
}

/// <summary>Why a cell cannot be taken as it stands. It matters only if the cell is one that is read.</summary>
/// <param name="Cause">In whole sentences, with what to do about it.</param>
internal sealed record CellFault(CellFaultKind Kind, string Cause)
{
    public static readonly CellFault Unworked = new(
        CellFaultKind.Unworked,
        "The cell's formula has not been worked out. Open the workbook in Excel, and save it."
    );

    /// <summary>The merge that covers the cell, if that is the fault.</summary>
    public Merge? Merge { get; init; }

    public static CellFault Error(string text) =>
        new(CellFaultKind.Error, $"The cell holds Excel's error {Show.Quoted(text)}.");

    public static CellFault StrayQuote(string text) =>
        new(
            CellFaultKind.StrayQuote,
            $"{Show.Quoted(text)} has a stray quotation mark. Remove the marks, or put them round the whole value."
        );

    public static CellFault Merged(Merge merge) =>
        new(CellFaultKind.Merged, $"The cells {merge.Range} are merged. Unmerge them, and give each its own value.")
        {
            Merge = merge,
        };
}

/// <summary>Cells that show as one.</summary>
/// <param name="Text">That of the top left cell, which is the only one seen.</param>
internal sealed record Merge(CellRange Range, string Text);
