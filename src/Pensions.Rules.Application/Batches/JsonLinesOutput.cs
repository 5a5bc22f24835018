using System.Buffers;

namespace Pensions.Rules.Application.Batches;

/// <summary>A batch's results as JSON Lines, with a whole result and its checks for each case.</summary>
internal sealed class JsonLinesOutput(Stream stream, BatchRequest request, Knowledge knowledge, ResultBuilder results)
    : IBatchOutput
{
    private const int BytesInWrite = 65536;

    private readonly ArrayBufferWriter<byte> buffer = new();

    public bool Write(List<WorkedCase> cases)
    {
        using var json = new Utf8JsonWriter(buffer, JsonText.Readable);
        foreach (var worked in cases)
        {
            WriteResult(json, worked);
            json.Flush();
            json.Reset();
            buffer.Write("\n"u8);
            if (buffer.WrittenCount > BytesInWrite)
            {
                Drain();
            }
        }

        return true;
    }

    public void Finish() => Drain();

    private void WriteResult(Utf8JsonWriter json, WorkedCase worked)
    {
        json.WriteStartObject();
        ResultJson.WriteFields(json, ResultOf(worked), request.Trace);
        json.WriteTexts("checks", worked.Checks.Select(check => check.Message));
        json.WriteEndObject();
    }

    private CalculationResult ResultOf(WorkedCase worked) =>
        worked.Recording is { } recording
            ? results.OfRun(worked.Run!, recording, knowledge, request.EffectiveDate, worked.Notices)
            : results.Invalid(request.Calculation, worked.Reference, worked.NoticesWithLine());

    private void Drain()
    {
        stream.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }
}
