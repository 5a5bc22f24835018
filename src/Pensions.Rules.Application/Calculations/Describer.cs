using Pensions.Rules.Examples;

namespace Pensions.Rules.Application.Calculations;

/// <summary>Says what calculations there are, and what each takes and gives.</summary>
internal static class Describer
{
    public static CalculationList List(Knowledge knowledge, LocalDate on)
    {
        var listed = knowledge.Catalogue.ListedNames();
        return new CalculationList([.. listed.Select(name => Summarise(knowledge, name, on))]) { On = on };
    }

    public static CalculationDescription Describe(ReleaseInForce inForce)
    {
        var definition = inForce.Definition;
        var workflow = inForce.Plan.Workflow;
        return new CalculationDescription(
            inForce.Release.Name,
            definition.Title,
            definition.Description,
            definition.Guidance,
            definition.EffectiveDateInput,
            ReleaseUsed.Of(inForce.Release, inForce.Knowledge),
            Array.ConvertAll(workflow.Inputs, Describe),
            Array.ConvertAll(workflow.Outputs, Describe),
            inForce.Examples().ConvertAll(Describe),
            CaseSchema.OfCase(workflow.Inputs)
        )
        {
            NextReleaseFrom = inForce.NextReleaseFrom,
            NoRulesOn = inForce.On < inForce.Release.EffectiveFrom ? inForce.On : null,
            OutputSchema = CaseSchema.Of(workflow.OutputType),
        };
    }

    public static InputDescription Describe(Input input)
    {
        // Every amount has these bounds unless it says otherwise, so they are not worth a sentence.
        var hasUsualBounds = KindOf(input) == InputKind.Money && input.Min == 0 && input.Max == Limits.Money;
        return new InputDescription(
            input.Name,
            input.Label,
            KindOf(input),
            input.Required,
            DefaultOf(input),
            hasUsualBounds ? null : input.Range,
            input.Applies?.Words,
            input.Hint,
            input.Paragraph,
            input.IsList ? Array.ConvertAll(input.Fields, Describe) : null
        );
    }

    public static OutputDescription Describe(Field output)
    {
        var type = output.Type;
        var typeName = type.Item is { IsScalar: true } item ? $"list of {item}" : type.ToString();
        var fields = (type.Item ?? type).Fields;
        return new OutputDescription(
            output.Name,
            output.Label,
            typeName,
            output.Optional,
            fields.Length > 0 ? Array.ConvertAll(fields, Describe) : null
        );
    }

    public static InputKind KindOf(Input input) => EnumNames.Parse<InputKind>(input.TypeName)!.Value;

    public static ResultValue? DefaultOf(Input input) =>
        input.Default.IsPresent ? new ResultValue(input.Default, input.Type) : null;

    private static ExampleDescription Describe(Example example) =>
        new(example.Name, example.Published, example.Inputs, example.Outcome, example.Outputs);

    private static CalculationSummary Summarise(Knowledge knowledge, string name, LocalDate on)
    {
        var release = knowledge.Catalogue.Described(name, on);
        var definition = release.Definition;
        var firstDate = knowledge.Catalogue.Earliest(name)!.EffectiveFrom;
        var suspendedFrom = knowledge.SuspensionsInForce(name).Min(state => (LocalDate?)state.Suspension.From);
        return new CalculationSummary(name, definition.Title, definition.Description, firstDate, suspendedFrom)
        {
            Country = Countries.Of(release, knowledge),
            Guidance = definition.Guidance,
            NextReleaseFrom = knowledge.Catalogue.NextReleaseFrom(release),
        };
    }
}
