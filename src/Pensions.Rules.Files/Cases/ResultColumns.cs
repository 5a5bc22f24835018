using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Cases;

/// <summary>
/// The columns for a calculation's outputs. A list is spread over numbered columns, as many as its longest needs.
/// </summary>
/// <param name="outputs">Those of every release that a case might meet.</param>
internal sealed class ResultColumns(Field[] outputs)
{
    /// <summary>For each output that is a list, how many items there is room for.</summary>
    private readonly int[] itemCounts = new int[outputs.Length];

    /// <summary>As wide as the lists seen so far.</summary>
    public IEnumerable<string> Headings => outputs.SelectMany((output, index) => HeadingsOf(output, itemCounts[index]));

    /// <summary>Makes room for these outputs. True if that needed more columns.</summary>
    public bool Widen(Field[] fields, Value[] values)
    {
        var widened = false;
        for (var i = 0; i < outputs.Length; i++)
        {
            if (outputs[i].Type.Kind != Kind.List)
            {
                continue;
            }

            var count = Find(i, fields, values).ItemCount;
            if (count > itemCounts[i])
            {
                itemCounts[i] = count;
                widened = true;
            }
        }

        return widened;
    }

    /// <summary>Writes one case's outputs, with an empty cell for each that its release does not give.</summary>
    public void Write(SheetWriter writer, Field[] fields, Value[] values)
    {
        for (var i = 0; i < outputs.Length; i++)
        {
            var columnType = outputs[i].Type;
            var given = Find(i, fields, values);
            if (columnType.Item is { } itemType)
            {
                WriteItems(writer, itemType, given, itemCounts[i]);
            }
            else
            {
                WriteCells(writer, columnType, given);
            }
        }
    }

    private static IEnumerable<string> HeadingsOf(Field output, int itemCount)
    {
        if (output.Type.Item is not { } itemType)
        {
            return HeadingsOf(output.Name, output.Type);
        }

        return Enumerable.Range(1, itemCount).SelectMany(number => HeadingsOf($"{output.Name}.{number}", itemType));
    }

    private static IEnumerable<string> HeadingsOf(string name, DataType type) =>
        type.Kind == Kind.Record ? type.Fields.Select(field => $"{name}.{field.Name}") : [name];

    private static void WriteItems(SheetWriter writer, DataType itemType, TypedValue list, int itemCount)
    {
        for (var i = 0; i < itemCount; i++)
        {
            WriteCells(writer, itemType, i < list.ItemCount ? list.Item(i) : TypedValue.Absent(itemType));
        }
    }

    /// <summary>A record takes a cell for each field that the columns have, and anything else takes one.</summary>
    private static void WriteCells(SheetWriter writer, DataType columnType, TypedValue given)
    {
        if (columnType.Kind != Kind.Record)
        {
            writer.Write(given.Value, given.Type);
            return;
        }

        foreach (var field in columnType.Fields)
        {
            var cell = given.FieldOrAbsent(field);
            writer.Write(cell.Value, cell.Type);
        }
    }

    private TypedValue Find(int output, Field[] fields, Value[] values)
    {
        // It is nearly always at the same position, so the search starts there.
        for (var offset = 0; offset < values.Length; offset++)
        {
            var i = (output + offset) % values.Length;
            if (fields[i].Name == outputs[output].Name)
            {
                return new TypedValue(values[i], fields[i].Type);
            }
        }

        return TypedValue.Absent(outputs[output].Type);
    }

    /// <summary>A value with the type that its own release gives it, which need not be its column's.</summary>
    private readonly record struct TypedValue(Value Value, DataType Type)
    {
        /// <summary>Nil unless it is a list.</summary>
        public int ItemCount => Value.IsPresent && Type.Kind == Kind.List ? Value.Items.Length : 0;

        public static TypedValue Absent(DataType type) => new(default, type);

        public TypedValue Item(int index) => new(Value.Items[index], Type.Item!);

        public TypedValue FieldOrAbsent(Field field)
        {
            var index = Value.IsPresent ? Type.IndexOf(field.Name) : -1;
            return index < 0 ? Absent(field.Type) : new TypedValue(Value.Items[index], Type.Fields[index].Type);
        }
    }
}
