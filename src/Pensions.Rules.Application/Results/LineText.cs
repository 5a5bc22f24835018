using System.Runtime.CompilerServices;
using Pensions.Rules.Runtime.Steps;

namespace Pensions.Rules.Application.Results;

/// <summary>The words of a line of working, which are the same in every case and so are encoded once.</summary>
/// <param name="Kind">One of <c>value</c>, <c>factor</c>, <c>constant</c>, <c>call</c>, <c>turn</c> and <c>stop</c>.</param>
internal sealed record LineText(string Step, string Kind, string Label, string? Formula, string? Paragraph)
{
    private static readonly ConditionalWeakTable<Step, LineText?[]> OfBranches = [];

    /// <summary>A provision belongs to one use in one workflow, and a constant's label to its release.</summary>
    private static readonly ConditionalWeakTable<Provision, LineText> OfConstants = [];

    public (JsonEncodedText Name, JsonEncodedText Text)[] Encoded =>
        field ??= [
            .. from pair in new (string Name, string? Text)[]
            {
                ("step", Step),
                ("kind", Kind),
                ("label", Label),
                ("formula", Formula),
                ("paragraph", Paragraph),
            }
            where pair.Text is not null
            select (JsonEncodedText.Encode(pair.Name), JsonEncodedText.Encode(pair.Text, JsonText.Readable.Encoder)),
        ];

    public static LineText Of(in TraceEntry entry) =>
        entry.Subject is Step step
            ? OfBranches.GetValue(step, static step => new LineText?[step.Branches + 2])[
                entry.Branch - Fallback.Branch
            ] ??= Of(step, entry.Branch)
            : OfConstants.GetOrAdd(
                entry.From!,
                static (from, use) =>
                    new LineText(use.Name, "constant", from.Constant!.Label ?? use.Item, null, from.Constant.Paragraph),
                (FactorUse)entry.Subject
            );

    private static LineText Of(Step step, int branch) =>
        new(
            step.Head.Name,
            branch == Fallback.Branch
                ? "value"
                : step switch
                {
                    LookupStep => "factor",
                    EachStep when branch == EachStep.Turn => "turn",
                    CallStep => "call",
                    MessageStep => "stop",
                    _ => "value",
                },
            step.Head.Label,
            branch == Fallback.Branch ? step.Otherwise!.Text
                : step is ComputeStep ? step.Formula()
                : null,
            step.ParagraphOf(branch)
        );
}
