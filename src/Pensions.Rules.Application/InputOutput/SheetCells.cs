using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application;

/// <summary>Writes the values of reports as typed cells. Null leaves a cell empty.</summary>
internal static class SheetCells
{
    public static void WriteResult(this SheetWriter writer, ResultValue? value) =>
        writer.Write(value?.Value ?? default, value?.Type ?? DataType.Text);

    public static void WriteDate(this SheetWriter writer, LocalDate? date) =>
        writer.Write(date is { } day ? new Value(day) : default, DataType.Date);

    public static void WriteMoney(this SheetWriter writer, decimal? amount) =>
        writer.Write(amount is { } pounds ? new Value(pounds) : default, DataType.Money);

    public static void WriteCount(this SheetWriter writer, long count) =>
        writer.Write(new Value((decimal)count), DataType.Number);

    /// <summary>In the unit of the output itself.</summary>
    public static void WriteDifference(this SheetWriter writer, OutputChange? change) =>
        writer.Write(
            change?.Difference is { } difference ? new Value(difference) : default,
            change?.New?.Type ?? DataType.Number
        );
}
