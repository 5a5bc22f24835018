using System.Buffers;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Sheets;

/// <summary>RFC 4180 in UTF-8. Numbers and dates go straight to bytes, since a batch writes tens of millions.</summary>
internal sealed class CsvSheetWriter(Stream stream, char delimiter = ',') : SheetWriter
{
    private const int FlushAbove = 65_536;

    /// <summary>It leaves room for the row that passes <see cref="FlushAbove"/>.</summary>
    private const int BufferSize = 70_000;
    private const int IsoDateLength = 10;

    private static readonly SearchValues<char> NeedQuotes = SearchValues.Create(",;\t\"\r\n");

    private static readonly SearchValues<char> OfNumbers = SearchValues.Create("0123456789.,£% ");

    private readonly ArrayBufferWriter<byte> buffer = new(BufferSize);
    private bool isRowStarted;

    public override void Write(Value value, DataType type)
    {
        StartCell();
        if (value.IsNumber)
        {
            buffer.Write(ValueFormat.Digits(value, type, stackalloc byte[ValueFormat.LongestNumber]));
        }
        else if (value.IsDate)
        {
            WriteDate(value.Date);
        }
        else if (value.IsPresent && type.Kind == Kind.YesNo)
        {
            buffer.Write(value.YesNo ? "true"u8 : "false"u8);
        }
        else if (value.IsPresent)
        {
            WriteText(ValueFormat.Words(value, type));
        }
    }

    /// <summary>Text as someone typed it. A negative number cannot be run, and so is not marked as text.</summary>
    public void WriteTyped(string text)
    {
        if (text is ['-' or '+', .. var rest] && !rest.AsSpan().ContainsAnyExcept(OfNumbers))
        {
            StartCell();
            WriteQuoted(text);
        }
        else
        {
            Write(text);
        }
    }

    public override void EndRow()
    {
        buffer.Write("\r\n"u8);
        isRowStarted = false;
        if (buffer.WrittenCount > FlushAbove)
        {
            Flush();
        }
    }

    public override void Finish() => Flush();

    private void StartCell()
    {
        if (isRowStarted)
        {
            buffer.Write([(byte)delimiter]);
        }

        isRowStarted = true;
    }

    private void Flush()
    {
        stream.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }

    private void WriteDate(LocalDate date)
    {
        date.ToDateOnly().TryFormat(buffer.GetSpan(IsoDateLength), out var written, "O", CultureInfo.InvariantCulture);
        buffer.Advance(written);
    }

    private void WriteText(string text)
    {
        // CSV has no types, so an apostrophe is the only way to stop a spreadsheet from running the cell.
        WriteQuoted(Formulas.CouldBe(text.AsSpan().TrimStart()) ? "'" + text : text);
    }

    private void WriteQuoted(string text)
    {
        if (text.AsSpan().ContainsAny(NeedQuotes) || text.Contains(delimiter))
        {
            var escaped = text.Replace("\"", "\"\"", StringComparison.Ordinal);
            text = $"\"{escaped}\"";
        }

        Encoding.UTF8.GetBytes(text, buffer);
    }
}
