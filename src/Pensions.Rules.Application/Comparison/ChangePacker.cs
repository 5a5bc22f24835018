using System.IO.Compression;

namespace Pensions.Rules.Application.Comparison;

/// <summary>
/// Turns changed cases into compressed bytes and back, within one process. What many cases share, such as an output's
/// label and type, is kept once, and the bytes hold its number.
/// </summary>
internal sealed class ChangePacker
{
    private readonly Numbering<CaseShape> caseShapes = new();
    private readonly Numbering<OutputShape> outputShapes = new();

    public byte[] Pack(List<CaseChange> changes)
    {
        using var bytes = new MemoryStream();
        using (var compressed = new BufferedStream(new DeflateStream(bytes, CompressionLevel.Fastest)))
        using (var writer = new BinaryWriter(compressed))
        {
            writer.Write(changes.Count);
            changes.ForEach(change => Write(writer, change));
        }

        return bytes.ToArray();
    }

    public List<CaseChange> Unpack(byte[] block)
    {
        using var expanded = new BufferedStream(new DeflateStream(new MemoryStream(block), CompressionMode.Decompress));
        using var reader = new BinaryReader(expanded);
        return ReadMany(reader, ReadCase);
    }

    private static List<T> ReadMany<T>(BinaryReader reader, Func<BinaryReader, T> readOne)
    {
        var count = reader.ReadInt32();
        return [.. Enumerable.Range(0, count).Select(_ => readOne(reader))];
    }

    private static void WriteText(BinaryWriter writer, string? text) => writer.Write(text ?? "");

    private static string? ReadText(BinaryReader reader) => reader.ReadString() is { Length: > 0 } text ? text : null;

    private static void WriteNumber(BinaryWriter writer, decimal? number) =>
        WriteText(writer, number?.ToString(CultureInfo.InvariantCulture));

    private static decimal? ReadNumber(BinaryReader reader) =>
        ReadText(reader) is { } text ? decimal.Parse(text, CultureInfo.InvariantCulture) : null;

    private static void WriteValue(BinaryWriter writer, ResultValue? value) =>
        WriteText(writer, value?.Json.GetRawText());

    private static ResultValue? ReadValue(BinaryReader reader, DataType? type) =>
        ReadText(reader) is { } json
            ? new ResultValue(ValueFormat.FromJson(JsonElement.Parse(json), type!), type!)
            : null;

    private void Write(BinaryWriter writer, CaseChange change)
    {
        var shape = new CaseShape(change.Calculation, change.OldOutcome, change.NewOutcome, change.State);
        writer.Write(caseShapes.NumberOf(shape));
        WriteText(writer, change.Id?.Value);
        WriteText(writer, change.NewId?.Value);
        WriteText(writer, change.Reference);
        WriteText(writer, change.EffectiveDate?.Iso());
        WriteNumber(writer, change.Difference);
        writer.Write(change.Changes.Count);
        foreach (var output in change.Changes)
        {
            Write(writer, output);
        }
    }

    private CaseChange ReadCase(BinaryReader reader)
    {
        var shape = caseShapes[reader.ReadInt32()];
        var id = RecordId.OrNull(ReadText(reader));
        var newId = RecordId.OrNull(ReadText(reader));
        var reference = ReadText(reader);
        var effectiveDate = TypedDate.ReadOrNull(ReadText(reader));
        var difference = ReadNumber(reader);
        var outputs = ReadMany(reader, ReadOutput);
        return new CaseChange(id, reference, shape.Calculation, shape.Old, shape.New, difference, outputs, newId)
        {
            EffectiveDate = effectiveDate,
            State = shape.State,
        };
    }

    private void Write(BinaryWriter writer, OutputChange output)
    {
        var shape = new OutputShape(output.Output, output.Label, output.Old?.Type, output.New?.Type, output.IsMoney);
        writer.Write(outputShapes.NumberOf(shape));
        WriteValue(writer, output.Old);
        WriteValue(writer, output.New);
        WriteNumber(writer, output.Difference);
    }

    private OutputChange ReadOutput(BinaryReader reader)
    {
        var shape = outputShapes[reader.ReadInt32()];
        var oldValue = ReadValue(reader, shape.OldType);
        var newValue = ReadValue(reader, shape.NewType);
        return new OutputChange(shape.Name, shape.Label, oldValue, newValue, ReadNumber(reader), shape.IsMoney);
    }

    private sealed record CaseShape(string Calculation, CaseOutcome Old, CaseOutcome New, CaseState? State);

    private sealed record OutputShape(string Name, string Label, DataType? OldType, DataType? NewType, bool IsMoney);

    /// <summary>Gives each distinct item a number, by which it can be found again.</summary>
    private sealed class Numbering<T>
        where T : notnull
    {
        private readonly OrderedDictionary<T, bool> items = [];

        public T this[int number] => items.GetAt(number).Key;

        public int NumberOf(T item)
        {
            items.TryAdd(item, true, out var number);
            return number;
        }
    }
}
