namespace Pensions.Rules.Server.Pages.Records;

/// <summary>A record's working, as its page shows it.</summary>
/// <param name="Path">The address of the record.</param>
internal sealed record WorkingView(WorkingSheet Sheet, string Path)
{
    /// <summary>The label of the box that unfolds the rest. Null if there is no more to see.</summary>
    public string? Unfold
    {
        get
        {
            var lines = $"{Display.Count(Sheet.FoldedCount, "line")} of detail";
            if (Sheet.Constants.Count == 0)
            {
                return Sheet.FoldedCount == 0 ? null : $"Show {lines}";
            }

            return Sheet.FoldedCount == 0 ? "Show the constants" : $"Show {lines}, and the constants";
        }
    }

    /// <summary>For a factor, the page that marks it in its table.</summary>
    public string? CellPathOf(SheetLine line) =>
        line.Line.Cell is null ? null : $"{Path}/factors/{Display.Digits(line.Index)}#cell";
}
