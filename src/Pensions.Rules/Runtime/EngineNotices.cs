using System.Collections.Concurrent;
using Pensions.Rules.Releases;
using Pensions.Rules.Text;

namespace Pensions.Rules.Runtime;

/// <summary>The notices that come from the engine rather than from a step. Each says what to do next.</summary>
internal static class EngineNotices
{
    private static readonly ConcurrentDictionary<(string Set, LocalDate After), Notice> Reviews = new();

    public static Notice NoRules(Plan plan, LocalDate date) =>
        new(
            "no-rules",
            $"No rules for {plan.Release.Name} are in force on {Show.Date(date)}. Check the date. If it is right, ask a scheme manager to load the rules for it; "
                + "or, where the guidance applies by the date of calculation, give that as the effective date.",
            plan.Workflow.Paragraph
        );

    public static Notice Suspended(Suspension suspension, string? paragraph) =>
        new(
            "suspended",
            $"{suspension.Calculation} is suspended for dates from {Show.Date(suspension.From)}: {suspension.Reason.TrimEnd('.')}. Hold the case until a scheme manager resumes the calculation.",
            paragraph
        );

    public static Notice NotInForce(FactorUse use, LocalDate date, string? paragraph, string? message = null) =>
        new(
            use.Shape is null ? "no-constant" : "no-table",
            message
                ?? $"{(use.Shape is null ? "The constant" : "Table")} {use.Item} of {use.Set} is not in force on {Show.Date(date)}. Check the date, and ask a scheme manager to load the issue that covers it.",
            paragraph
        );

    public static Notice OutsideTable(FactorUse use, string key, string? paragraph) =>
        new(
            "outside-table",
            $"Table {use.Item} of {use.Set} has no factor for {key}. Check the dates. If they are right, refer the case to GAD, or ask a scheme manager to load a table that covers it.",
            paragraph
        );

    public static Notice CallRefused(CompiledWorkflow callee, Notice problem, string? paragraph) =>
        new(
            "outside-range",
            $"An amount worked out for this case is beyond what '{callee.Source.Title}' takes. {problem.Message} Check the inputs, and refer the case if they are right.",
            paragraph ?? callee.Paragraph
        );

    public static Notice MayBeSuperseded(string set, LocalDate after) =>
        Reviews.GetOrAdd((set, after), static key => new Notice(
            "factors-may-be-superseded",
            $"Factors of {key.Set} used here were due for review from {Show.Date(key.After)}. Check that GAD's current issue is loaded."
        ));
}
