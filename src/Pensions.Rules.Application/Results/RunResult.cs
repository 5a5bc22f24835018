using Pensions.Rules.Application.Records;

namespace Pensions.Rules.Application.Results;

/// <summary>Makes the result of a case that has been run.</summary>
internal static class RunResult
{
    public static CalculationResult Invalid(string calculation, string? reference, IReadOnlyList<Notice> problems) =>
        new(calculation, Outcome.Invalid) { Reference = reference, Notices = problems };

    public static CalculationResult Of(
        Run run,
        Knowledge knowledge,
        LocalDate? asAt,
        IReadOnlyList<Notice> notices,
        RecordBody body,
        long position,
        string at,
        byte[] hash
    )
    {
        var workflow = run.Root.Plan.Workflow;
        return new CalculationResult(body.Calculation, run.Outcome)
        {
            Id = RecordId.Of(position, hash),
            Title = workflow.Source.Title,
            Guidance = workflow.Guidance,
            Headline = workflow.Headline?.Name,
            Reference = run.Reference,
            Inputs = Figures(workflow.InputFields, run.Given),
            Figures = Figures(workflow.Outputs, run.Outputs),
            Notices = notices,
            EffectiveDate = run.EffectiveDate,
            AsAt = asAt,
            Known = knowledge.At,
            RecordedAt = at,
            Record = body,
            Releases = run.Releases.ConvertAll(release => ReleaseUsed.Of(release, knowledge)),
            Working = () => run.Trace.ConvertAll(WorkingLine.Of),
            Receipt = new Receipt(position, Convert.ToHexStringLower(hash)),
        };
    }

    private static List<Figure> Figures(Field[] fields, Value[] values)
    {
        var figures = new List<Figure>();
        for (var i = 0; i < values.Length; i++)
        {
            if (values[i].IsPresent)
                figures.Add(new Figure(fields[i].Name, fields[i].Label, new ResultValue(values[i], fields[i].Type)));
        }

        return figures;
    }
}
