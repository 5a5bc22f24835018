using System.Text.Json.Nodes;
using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Application.Catalogues;

internal sealed record CalculationSummary(
    string Name,
    string Title,
    string? Description,
    LocalDate EffectiveFrom,
    LocalDate? SuspendedFrom
);

internal sealed record CalculationList(List<CalculationSummary> Calculations);

/// <param name="Applies">When it applies, if not always.</param>
internal sealed record InputDescription(
    string Name,
    string Label,
    string Type,
    bool Required,
    ResultValue? Default,
    string? Range,
    string? Applies,
    string? Hint,
    string? Paragraph,
    InputDescription[]? Fields
)
{
    /// <summary>Whether it must be given, what it may be, and its hint, in sentences.</summary>
    public string Notes() =>
        string.Join(
            ' ',
            new[]
            {
                Required
                    ? $"Required{(Applies is null ? "" : " " + Applies)}."
                    : $"{(Default is null ? "Optional" : "Default: " + Default)}.{(Applies is null ? "" : $" Applies only {Applies}.")}",
                Range is null ? null : $"Must be {Range}.",
                Hint,
            }.OfType<string>()
        );
}

internal sealed record OutputDescription(
    string Name,
    string Label,
    string Type,
    bool Optional,
    OutputDescription[]? Fields
);

internal sealed record ExampleDescription(
    string Name,
    bool Published,
    JsonElement Inputs,
    string Outcome,
    JsonElement? Outputs
);

/// <param name="EffectiveDate">The input that decides which releases apply.</param>
/// <param name="Schema">A JSON Schema of the case.</param>
internal sealed record CalculationDescription(
    string Name,
    string Title,
    string? Description,
    string? Guidance,
    string? EffectiveDate,
    ReleaseUsed Release,
    InputDescription[] Inputs,
    OutputDescription[] Outputs,
    ExampleDescription[] Examples,
    JsonObject Schema
);

/// <summary>What calculations there are, and what each takes and gives.</summary>
internal static class Descriptions
{
    public static CalculationList List(Knowledge knowledge) =>
        new([
            .. from name in knowledge.Catalogue.WorkflowNames
            let versions = knowledge.Catalogue.Versions(name)
            where !versions[0].Source.IsShared
            let suspended = knowledge
                .Suspensions.Where(state => state.Resumed is null && state.Suspension.Calculation == name)
                .Min(state => (LocalDate?)state.Suspension.From)
            select new CalculationSummary(
                name,
                versions[0].Source.Title,
                versions[0].Source.Json.Text("description"),
                versions[^1].EffectiveFrom,
                suspended
            ),
        ]);

    public static CalculationDescription Describe(Knowledge knowledge, string name)
    {
        var plan = Basis.Listed(knowledge.Catalogue, name).Latest;
        var workflow = plan.Workflow;
        return new CalculationDescription(
            name,
            workflow.Source.Title,
            workflow.Description,
            workflow.Guidance,
            workflow.Source.EffectiveDateInput,
            ReleaseUsed.Of(plan.Release, knowledge),
            Array.ConvertAll(workflow.Inputs, Describe),
            Array.ConvertAll(workflow.Outputs, Describe),
            [
                .. Basis
                    .ExamplesOf(knowledge.Catalogue, name)
                    .Select(found => found.Example)
                    .Select(e => new ExampleDescription(e.Name, e.Published, e.Inputs, e.Outcome.Name(), e.Outputs)),
            ],
            CaseSchema.Of(workflow.Inputs, forOpenApi: false)
        );
    }

    /// <summary>The inputs of every release that a file of cases might meet. One is required only if all require it.</summary>
    public static Input[] AllInputs(params Calculation[] calculations)
    {
        var forms = calculations.SelectMany(calculation => calculation.Forms).ToList();
        return
        [
            .. forms
                .SelectMany(form => form.Inputs)
                .DistinctBy(input => input.Name)
                .Select(input =>
                    forms.TrueForAll(form => form.Inputs.Any(other => other.Name == input.Name && other.Required))
                        ? input
                        : input with
                        {
                            Optional = true,
                        }
                ),
        ];
    }

    public static InputDescription Describe(Input input) =>
        new(
            input.Name,
            input.Label,
            input.TypeName,
            input.Required,
            input.Default.IsPresent ? new ResultValue(input.Default, input.Type) : null,
            input.TypeName == "money" && input.Min == 0 && input.Max == Limits.Money ? null : input.Range,
            input.Applies?.Words,
            input.Hint,
            input.Paragraph,
            input.IsList ? Array.ConvertAll(input.Fields, Describe) : null
        );

    private static OutputDescription Describe(Field field) =>
        new(
            field.Name,
            field.Label,
            field.Type.Item is { IsScalar: true } item ? $"list of {item}" : field.Type.ToString(),
            field.Optional,
            (field.Type.Item ?? field.Type).Fields is { Length: > 0 } fields ? Array.ConvertAll(fields, Describe) : null
        );
}
