using Pensions.Rules.Files.Cases;

namespace Pensions.Rules.Application.Batches;

/// <summary>Works a batch's cases, and makes their records ready. It is safe across threads.</summary>
internal sealed class CaseWorker
{
    private readonly RecordBodyCache bodies = new();
    private readonly Knowledge now;
    private readonly Calculation calculation;
    private readonly RecordBody asked;
    private readonly LocalDate? asAt;

    /// <summary>That of the results, which decides how much of each case is held until they are written.</summary>
    private readonly OutputFormat format;

    public CaseWorker(ReleaseHistory history, BatchRow batch, BatchRequest request, Actor actor)
    {
        format = request.Results.Format;
        now = history.Now;
        Knowledge = history.At(new LedgerPosition(batch.Knowledge));
        calculation = Knowledge.Catalogue.RequireCalculation(request.Calculation);
        asked = new RecordBody(request.Calculation, Knowledge.Position, actor)
        {
            Batch = batch.Id,
            IsQuote = request.IsOfQuotes,
        };
        asAt = request.EffectiveDate;
    }

    /// <summary>What was known when the batch began. All its cases are worked on this.</summary>
    public Knowledge Knowledge { get; }

    /// <summary>Decides which release checks a case that has no date of its own, and which are yet to start.</summary>
    public required LocalDate Today { get; init; }

    /// <summary>Empty if nothing is varied.</summary>
    public required IReadOnlyList<Scenario> Scenarios { get; init; }

    public Chunk Work(Chunk chunk)
    {
        foreach (var row in chunk.Rows)
        {
            if (!row.IsErased)
            {
                chunk.Cases.Add(Work(row, chunk));
            }
        }

        chunk.Rows.Clear();
        return chunk;
    }

    private Scenario? ScenarioOf(CaseRow row) => Scenarios.Count == 0 ? null : Scenarios[row.Scenario];

    private WorkedCase Invalid(CaseRow row, List<Notice> problems) =>
        new(row, row.Check is { } check ? [.. problems, check] : problems)
        {
            Scenario = ScenarioOf(row),
            Source = row.Source,
        };

    private WorkedCase Work(CaseRow row, Chunk chunk)
    {
        Run run;
        try
        {
            run = calculation.Evaluate(row.Case, asAt, today: Today);
        }
        catch (PensionsException e) when (e.InnerException is { } cause && WorkflowFault.IsOne(cause))
        {
            // Even a fault in the workflow costs only its own row.
            return Invalid(row, [new Notice("fault", e.Message)]);
        }

        return run.Outcome == Outcome.Invalid
            ? Invalid(row, Advice.WithOtherRules(run, calculation, Today))
            : Prepare(row, run, chunk);
    }

    private WorkedCase Prepare(CaseRow row, Run run, Chunk chunk)
    {
        var advice = Advice.For(run, asked, Knowledge, now, Today);
        if (row.Check is { } check)
        {
            advice = [check, .. advice];
        }

        var content = chunk.Keep(RecordWriter.Current.Content(run, asAt, advice));
        return new WorkedCase(row, advice.Count == 0 ? run.Notices : [.. run.Notices, .. advice])
        {
            Scenario = ScenarioOf(row),
            Prepared = bodies.Prepare(asked, run),
            Fields = run.Root.Plan.Workflow.Outputs,
            Outputs = run.Outputs,
            InputFields = run.Root.Plan.Workflow.InputFields,
            Given = format == OutputFormat.Excel ? run.Given : [],
            Run = format == OutputFormat.JsonLines ? run : null,
            Personal = new PersonalPart(run.Reference ?? "", content, Chain.Sha256(content.Span)),
        };
    }
}
