using Pensions.Rules.Runtime.Steps;

namespace Pensions.Rules.Tests.Language;

/// <summary>All that the engine says of a case, as indented text that a person can review.</summary>
internal static class TraceText
{
    public static IEnumerable<string> Lines(Run run)
    {
        yield return $"  outcome: {run.Outcome.Name()}";
        if (run.Outcome != Outcome.Invalid)
        {
            yield return $"  effective date: {run.EffectiveDate.Iso()}";
            yield return $"  releases: {string.Join(", ", run.Releases.Select(release => release.Id))}";
        }

        foreach (var notice in run.Notices)
        {
            var place = $"paragraph {notice.Paragraph ?? "none"}, input {notice.Input ?? "none"}";
            var kind = notice.IsCheckOnCase() ? "check" : "notice";
            yield return $"  {kind} {notice.Code} ({place}): {notice.Message}";
        }

        foreach (var (index, value) in run.Outputs.Index())
        {
            var output = run.Root.Plan.Workflow.Outputs[index];
            yield return $"  output {output.Name} ({output.Label}) = {Shown(value, output.Type)}";
        }

        foreach (var entry in run.Trace)
        {
            yield return new string(' ', 4 + (2 * entry.Depth)) + Line(entry) + Source(entry);
        }
    }

    private static string Line(TraceEntry entry)
    {
        if (entry.Subject is FactorUse constant)
        {
            return $"{constant.Name} = {Shown(entry.Value, constant.Type)}";
        }

        var step = (Step)entry.Subject;
        var opensTurn = step is EachStep && entry.Branch == EachStep.Turn;
        var type = opensTurn || step is CallStep or MessageStep ? DataType.Text : step.Type;
        var formula =
            entry.Branch == Fallback.Branch ? "otherwise " + step.Otherwise!.Text : step.Formula(entry.Branch);
        var paragraph = step.ParagraphOf(entry.Branch) ?? "no paragraph";
        var detail = step.Definition.IsDetail ? " | detail" : "";
        return $"{step.Head.Name} = {Shown(entry.Value, type)} | {step.Head.Label} | {formula} | {paragraph}{detail}";
    }

    private static string Source(TraceEntry entry)
    {
        if (entry.From is not { } from)
        {
            return "";
        }

        var source = $" | {from.Set} of {from.Release!.EffectiveFrom.Iso()}";
        if (from.Table is not { } table)
        {
            return source;
        }

        return $"{source}, row {table.Rows[entry.Row].Key}, column {table.Columns[entry.Column]}";
    }

    private static string Shown(Value value, DataType type)
    {
        var json = ValueFormat.ToJson(value, type).GetRawText();
        var words = ValueFormat.Words(value, type);
        return json.Trim('"') == words ? json : $"{json} ({words})";
    }
}
