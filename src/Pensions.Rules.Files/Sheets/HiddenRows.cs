namespace Pensions.Rules.Files.Sheets;

/// <summary>
/// What is said of the rows that a workbook hides. They are read, since a filter that was left on must not drop them,
/// and reported, since whoever sent the file may not know that they are there.
/// </summary>
internal static class HiddenRows
{
    public static string Warning(long count, int firstLine) =>
        count == 1
            ? $"1 hidden row, on line {firstLine}, was read like the others."
            : $"{Show.Count(count)} hidden rows, from line {firstLine}, were read like the others.";

    /// <summary>For a case that has any.</summary>
    public static Notice Check(long count, int firstLine) =>
        new("hidden-row", $"{Warning(count, firstLine)} Check that the workbook was meant to include all of this case.")
        {
            Level = NoticeLevel.Check,
        };
}
