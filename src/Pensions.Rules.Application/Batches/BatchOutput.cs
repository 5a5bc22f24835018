using System.Buffers;
using Pensions.Rules.Application.Results;
using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>Writes a batch's results, one for each case.</summary>
internal abstract class BatchOutput
{
    /// <summary>False if these cases need more columns than were headed, so that the file must be written again.</summary>
    public abstract bool Write(Worked[] cases);

    public abstract void Finish();

    protected static List<Notice> NoticesOf(in Worked worked)
    {
        var line = worked.Line;
        return worked.Outcome == Outcome.Invalid
            ? worked.Notices.ConvertAll(notice => notice with { Message = $"Line {line}: {notice.Message}" })
            : worked.Notices;
    }
}

internal sealed class SheetOutput(Stream stream, FileFormat format, ResultColumns columns) : BatchOutput
{
    private SheetWriter? writer;
    private (List<Notice> Notices, string? Text) last = ([], null);

    public override bool Write(Worked[] cases)
    {
        var widened = false;
        foreach (ref readonly var worked in cases.AsSpan())
            widened |= columns.Widen(worked.Workflow?.Outputs ?? [], worked.Outputs);
        if (widened && writer is not null)
            return false;
        writer ??= SheetWriter.Create(
            stream,
            format,
            ["reference", "id", "outcome", .. columns.Headings, "messages"],
            0
        );
        foreach (ref readonly var worked in cases.AsSpan())
        {
            writer.Write(
                worked.Reference is { } reference && worked.Record is null ? Show.OneLine(reference) : worked.Reference
            );
            writer.Write(worked.Record is null ? null : RecordId.Of(worked.Receipt.Position, worked.Receipt.Hash));
            writer.Write(worked.Outcome.Name());
            columns.Write(writer, worked.Workflow?.Outputs ?? [], worked.Outputs);
            writer.Write(Messages(NoticesOf(worked)));
            writer.EndRow();
        }

        return true;
    }

    public override void Finish() => writer!.Finish();

    /// <summary>Most rows have the same messages as the one before.</summary>
    private string? Messages(List<Notice> notices) =>
        notices.SequenceEqual(last.Notices)
            ? last.Text
            : (last = (notices, string.Join(' ', notices.Select(notice => notice.Message)))).Text;
}

internal sealed class JsonLinesOutput(
    Stream stream,
    string calculation,
    Knowledge knowledge,
    LocalDate? asAt,
    bool withTrace
) : BatchOutput
{
    private readonly ArrayBufferWriter<byte> buffer = new();

    public override bool Write(Worked[] cases)
    {
        using var json = new Utf8JsonWriter(buffer, JsonText.Readable);
        foreach (var worked in cases)
        {
            ResultJson.Write(
                json,
                worked.Record is var (body, _)
                    ? RunResult.Of(
                        worked.Run!,
                        knowledge,
                        asAt,
                        worked.Notices,
                        body,
                        worked.Receipt.Position,
                        worked.Receipt.At,
                        worked.Receipt.Hash
                    )
                    : RunResult.Invalid(calculation, worked.Reference, NoticesOf(worked)),
                withTrace
            );
            json.Flush();
            json.Reset();
            buffer.Write("\n"u8);
            if (buffer.WrittenCount > 65536)
                Finish();
        }

        return true;
    }

    public override void Finish()
    {
        stream.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }
}
