using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Sheets;

/// <summary>How a sheet of a workbook is set out. Its first row is always frozen.</summary>
internal sealed record SheetLayout(string Name, IReadOnlyList<ColumnLayout> Columns)
{
    public int FrozenColumns { get; init; }

    /// <summary>Whether each heading has Excel's button for sorting and filtering.</summary>
    public bool HasFilter { get; init; }
}

/// <param name="Width">In characters.</param>
/// <param name="Typed">How Excel is to take and show what someone types in it. Null leaves that to Excel.</param>
internal sealed record ColumnLayout(int Width, DataType? Typed = null);

/// <summary>What sets a cell apart from those around it.</summary>
internal enum CellLook
{
    Plain,
    Bold,
    Heading,

    /// <summary>A heading that is lined up on the right, as the figures below it are.</summary>
    FigureHeading,
    Title,

    /// <summary>Long text, which makes its row as high as it needs.</summary>
    Wrapped,
}
