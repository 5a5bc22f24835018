using System.Buffers;
using System.Runtime.InteropServices;
using System.Security.Cryptography;
using Pensions.Rules.Application.Results;
using Pensions.Rules.Runtime.Steps;

namespace Pensions.Rules.Application.Records;

/// <summary>Writes the personal part of a record. Each thread has its own, and what it gives is good until it is next used.</summary>
internal sealed class RecordWriter : IDisposable
{
    private const int SaltBytes = 16;

    private readonly ArrayBufferWriter<byte> buffer = new(4096);
    private readonly Utf8JsonWriter json;

    /// <summary>Asking for random bytes one salt at a time costs more than the calculation.</summary>
    private readonly byte[] salts = new byte[SaltBytes * 256];
    private int saltsLeft;

    private RecordWriter() => json = new Utf8JsonWriter(buffer, JsonText.Readable);

    [field: ThreadStatic]
    public static RecordWriter Mine => field ??= new RecordWriter();

    public static PersonalPart Part(Run run, LocalDate? asAt, IReadOnlyList<Notice> advice)
    {
        var content = Mine.Content(run, asAt, advice).ToArray();
        return new PersonalPart(run.Reference ?? "", content, Chain.Sha256(content));
    }

    /// <param name="advice">Notices about the state of the store, which are no part of the answer.</param>
    public ReadOnlySpan<byte> Content(Run run, LocalDate? asAt, IReadOnlyList<Notice> advice)
    {
        if (saltsLeft == 0)
            RandomNumberGenerator.Fill(salts.AsSpan(0, saltsLeft = salts.Length));
        Start();
        json.WriteStartObject();
        json.WriteBase64String("salt"u8, salts.AsSpan(saltsLeft -= SaltBytes, SaltBytes));
        if (run.Reference is not null)
            json.WriteString("reference"u8, run.Reference);
        if (asAt is { } date)
            json.WriteString("asAt"u8, date.Iso());
        json.WritePropertyName("inputs"u8);
        json.WriteRecord(run.Given, run.Root.Plan.Workflow.InputFields);
        if (advice.Count > 0)
            ResultJson.WriteNotices(json, "advice"u8, advice);
        json.WritePropertyName("answer"u8);
        WriteAnswer(run);
        json.WriteEndObject();
        return End();
    }

    /// <summary>All that a replay must give again.</summary>
    public ReadOnlySpan<byte> Answer(Run run)
    {
        Start();
        WriteAnswer(run);
        return End();
    }

    public void Dispose() => json.Dispose();

    private void Start()
    {
        buffer.ResetWrittenCount();
        json.Reset();
    }

    private ReadOnlySpan<byte> End()
    {
        json.Flush();
        return buffer.WrittenSpan;
    }

    private void WriteAnswer(Run run)
    {
        json.WriteStartObject();
        json.WritePropertyName("effectiveDate"u8);
        json.WriteValue(new Value(run.EffectiveDate), DataType.Date);
        if (run.Outcome == Outcome.Calculated)
        {
            json.WritePropertyName("outputs"u8);
            json.WriteRecord(run.Outputs, run.Root.Plan.Workflow.Outputs);
        }

        json.WriteStartArray("steps"u8);
        foreach (ref readonly var entry in CollectionsMarshal.AsSpan(run.Trace))
        {
            json.WriteStartArray();
            if (entry.Subject is Step step)
                json.WriteStringValue(step.JsonName);
            else
                json.WriteStringValue(((FactorUse)entry.Subject).Name);
            json.WriteValue(entry.Value, WorkingLine.TypeOf(entry));
            if (entry.From?.Table is { } table)
            {
                json.WriteStringValue(table.Name);
                json.WriteStringValue(table.Rows[entry.Row].Key);
                json.WriteStringValue(table.Columns[entry.Column]);
            }

            json.WriteEndArray();
        }

        json.WriteEndArray();
        ResultJson.WriteNotices(json, "notices"u8, run.Notices);
        json.WriteEndObject();
    }
}
