using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Values;

namespace Pensions.Rules.Files.Cases;

/// <summary>The columns for a calculation's outputs. A list is spread over numbered columns, as many as its longest needs.</summary>
/// <param name="outputs">Those of every release that a case might meet.</param>
internal sealed class ResultColumns(Field[] outputs)
{
    private readonly int[] widths = new int[outputs.Length];

    public IEnumerable<string> Headings =>
        outputs.SelectMany(
            (output, i) =>
                output.Type.Kind == Kind.List
                    ? Enumerable.Range(1, widths[i]).SelectMany(n => Names($"{output.Name}.{n}", output.Type.Item!))
                    : Names(output.Name, output.Type)
        );

    /// <summary>Makes room for these outputs. True if that needed more columns.</summary>
    public bool Widen(Field[] fields, Value[] values)
    {
        var widened = false;
        for (var i = 0; i < outputs.Length; i++)
        {
            if (
                outputs[i].Type.Kind == Kind.List
                && Find(i, fields, values) is { Value.IsPresent: true, Type.Kind: Kind.List } list
                && list.Value.Items.Length > widths[i]
            )
                (widths[i], widened) = (list.Value.Items.Length, true);
        }

        return widened;
    }

    public void Write(SheetWriter writer, Field[] fields, Value[] values)
    {
        for (var i = 0; i < outputs.Length; i++)
        {
            var (value, type) = Find(i, fields, values);
            if (outputs[i].Type.Item is not { } item)
                Write(writer, outputs[i].Type, value, type);
            else
                for (var n = 0; n < widths[i]; n++)
                    Write(
                        writer,
                        item,
                        type.Item is not null && value.IsPresent && n < value.Items.Length ? value.Items[n] : default,
                        type.Item ?? item
                    );
        }
    }

    private static IEnumerable<string> Names(string name, DataType type) =>
        type.Kind == Kind.Record ? type.Fields.Select(field => $"{name}.{field.Name}") : [name];

    private static void Write(SheetWriter writer, DataType column, Value value, DataType type)
    {
        if (column.Kind != Kind.Record)
            writer.Write(value, type);
        foreach (var field in column.Fields)
        {
            var index = value.IsPresent ? type.IndexOf(field.Name) : -1;
            writer.Write(index < 0 ? default : value.Items[index], index < 0 ? field.Type : type.Fields[index].Type);
        }
    }

    private (Value Value, DataType Type) Find(int output, Field[] fields, Value[] values)
    {
        for (var n = 0; n < values.Length; n++)
        {
            var i = (output + n) % values.Length;
            if (fields[i].Name == outputs[output].Name)
                return (values[i], fields[i].Type);
        }

        return (default, outputs[output].Type);
    }
}
