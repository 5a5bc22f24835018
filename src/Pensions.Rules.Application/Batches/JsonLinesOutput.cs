using System.Buffers;

namespace Pensions.Rules.Application.Batches;

/// <summary>A batch's results as JSON Lines, with a whole result and its checks for each case.</summary>
internal sealed class JsonLinesOutput(Stream stream, ResultsPlan plan) : IBatchOutput
{
    private const int BytesInWrite = 65536;

    private readonly ArrayBufferWriter<byte> buffer = new();
    private readonly ResultBuilder results = new(plan.Store);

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

    public void Finish(BatchReport report) => Drain();

    public void Dispose() { }

    private static void WriteCells(Utf8JsonWriter json, string name, string[] headings, string?[]? cells)
    {
        if (cells is null)
        {
            return;
        }

        json.WriteStartObject(name);
        foreach (var (heading, cell) in headings.Zip(cells))
        {
            json.WriteString(heading, cell);
        }

        json.WriteEndObject();
    }

    private void WriteResult(Utf8JsonWriter json, WorkedCase worked)
    {
        json.WriteStartObject();
        ResultJson.WriteFields(json, ResultOf(worked), plan.Trace);
        json.WriteTexts("checks", worked.Checks.Select(check => check.Message));
        WriteCells(json, "scenario", plan.Shape.VariedHeadings, worked.Scenario?.Texts);
        WriteCells(json, "kept", plan.Shape.KeptHeadings, worked.Kept);
        json.WriteEndObject();
    }

    private CalculationResult ResultOf(WorkedCase worked) =>
        worked.Recording is { } recording
            ? results.OfRun(worked.Run!, recording, plan.Knowledge, plan.EffectiveDate, worked.Notices)
            : results.Invalid(plan.Calculation, worked.Reference, worked.NoticesWithLine());

    private void Drain()
    {
        stream.Write(buffer.WrittenSpan);
        buffer.ResetWrittenCount();
    }
}
