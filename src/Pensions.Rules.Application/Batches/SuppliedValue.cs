namespace Pensions.Rules.Application.Batches;

/// <summary>A value that a batch gives to an input of all its cases, or of all those in a scenario.</summary>
internal sealed record SuppliedValue(string Name, string Label, DataType Type, Value Value)
{
    /// <summary>One form for each value: a date is ISO, and a number has no separators.</summary>
    public string Text =>
        Type.Kind switch
        {
            Kind.Date => Value.Date.Iso(),
            Kind.Number => Show.Number(Value.Number),
            Kind.YesNo => Value.YesNo ? "yes" : "no",
            _ => Value.Text,
        };

    /// <summary>Such as "Retirement date: 31 March 2027".</summary>
    public string InWords => $"{Label}: {ValueFormat.Labelled(Value, Type)}";

    /// <summary>It means the same in any file, whatever the file's decimal mark.</summary>
    public NamedValue AsGiven() => new(Name, new RawValue(Text, IsNumber: Type.Kind == Kind.Number));

    /// <summary>A slip here would fail every case, so it stops the batch before it starts.</summary>
    public static SuppliedValue Read(InputChange given, Input[] inputs)
    {
        var input = Find(given.Path.Trim(), inputs);
        var text = given.Text.Trim();
        if (text == "")
        {
            throw PensionsException.Refused($"{input.Label} ({input.Name}) is given no value for the batch.");
        }

        var problem = input.Read(text, isNumber: false, DecimalMark.Point, out var value) ?? input.Problem(value);
        if (problem is not null)
        {
            var advice = text.AsSpan().ContainsAny(";,=") ? " If that is several values, give each apart." : "";
            throw PensionsException.Refused($"{input.Label} ({input.Name}), as given for the batch: {problem}{advice}");
        }

        return new SuppliedValue(input.Name, input.Label, input.Type, value);
    }

    private static Input Find(string name, Input[] inputs)
    {
        var first = Spelling.Fold(name.Split('.')[0]);
        var input = Array.Find(inputs, each => Spelling.Fold(each.Name) == first)
            ?? Array.Find(inputs, each => Spelling.Fold(each.Label) == Spelling.Fold(name));
        if (input?.IsList == true || first == RawCase.ReferenceName)
        {
            throw PensionsException.Refused($"{Show.Quoted(name)} differs from case to case, so give it in the file.");
        }

        if (input is null)
        {
            var suggestion = Spelling.DidYouMean(name, inputs.SelectMany(each => new[] { each.Name, each.Label }));
            throw PensionsException.Refused($"{Show.Quoted(name)} is not an input of this calculation.{suggestion}");
        }

        return input;
    }
}
