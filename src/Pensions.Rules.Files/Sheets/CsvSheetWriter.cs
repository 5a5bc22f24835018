using System.Buffers;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Sheets;

/// <summary>RFC 4180 in UTF-8. Numbers and dates go straight to bytes, since a batch writes tens of millions.</summary>
internal sealed class CsvSheetWriter(Stream stream) : SheetWriter
{
    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    private readonly ArrayBufferWriter<byte> buffer = new(70_000);
    private bool started;

    public override void Write(Value value, DataType type)
    {
        if (started)
            buffer.Write(","u8);
        started = true;
        var written = 0;
        if (value.IsNumber)
            buffer.Write(ValueFormat.Digits(value, type, stackalloc byte[ValueFormat.LongestNumber]));
        else if (value.IsDate)
            value.Date.ToDateOnly().TryFormat(buffer.GetSpan(10), out written, "O", CultureInfo.InvariantCulture);
        else if (value.IsPresent)
            WriteText(type.Kind == Kind.YesNo ? (value.YesNo ? "true" : "false") : ValueFormat.Words(value, type));
        buffer.Advance(written);
    }

    public override void EndRow()
    {
        buffer.Write("\r\n"u8);
        started = false;
        if (buffer.WrittenCount > 65536)
            Finish();
    }

    public override void Finish()
    {
        stream.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }

    private void WriteText(string text)
    {
        // CSV has no types, so an apostrophe is the only way to stop a spreadsheet from running the cell.
        if (text.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            text = "'" + text;
        Encoding.UTF8.GetBytes(
            text.AsSpan().ContainsAny(NeedQuotes)
                ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : text,
            buffer
        );
    }
}
