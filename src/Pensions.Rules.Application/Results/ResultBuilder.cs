namespace Pensions.Rules.Application;

/// <summary>Makes results: of a case that has been run, or of a record as it is stored.</summary>
internal sealed class ResultBuilder(StoreIdentity store)
{
    public CalculationResult Invalid(string calculation, Run run, IReadOnlyList<Notice> notices) =>
        new(calculation, Outcome.Invalid)
        {
            Reference = run.Reference,
            Notices = notices,
            Problems = run.InputProblems,
            Store = store,
        };

    public CalculationResult Invalid(string calculation, string? reference, IReadOnlyList<Notice> notices) =>
        new(calculation, Outcome.Invalid)
        {
            Reference = reference,
            Notices = notices,
            Store = store,
        };

    public CalculationResult OfRun(
        Run run,
        in Recording recording,
        Knowledge knowledge,
        LocalDate? asAt,
        IReadOnlyList<Notice> notices
    )
    {
        var workflow = run.Root.Plan.Workflow;
        var answer = new AnswerParts
        {
            Title = workflow.Source.Title,
            Guidance = workflow.Guidance,
            HeadlineName = workflow.Headline?.Name,
            Reference = run.Reference,
            Inputs = ResultValue.Present(workflow.InputFields, run.Given),
            Figures = ResultValue.Present(workflow.Outputs, run.Outputs),
            Notices = notices,
            EffectiveDate = run.EffectiveDate,
            AsAt = asAt,
            Releases = run.Releases,
            ReadTrace = () => Working.Of(run),
            ReadCountry = () => Countries.Of(run.Root.Plan.Release, knowledge),
        };
        return Build(answer, recording, knowledge);
    }

    /// <summary>The stored values alone, with names for labels, since no replay vouches for anything more.</summary>
    public CalculationResult OfStored(StoredRecord record, in Recording recording, Knowledge knowledge, Notice why)
    {
        var answer = new AnswerParts
        {
            Title = record.Body.Calculation,
            Reference = record.Reference,
            Inputs = FiguresIn(record.Inputs),
            Figures = FiguresIn(record.Answer.Outputs),
            Notices = [.. record.Notices, why],
            EffectiveDate = record.Answer.EffectiveDate,
            AsAt = record.AsAt,
            Releases = ReleasesOf(record.Body, knowledge),
            ReadTrace = () => record.Answer.Steps().ConvertAll(LineOf),
        };
        return Build(answer, recording, knowledge);
    }

    public CalculationResult OfErased(in Recording recording, Knowledge knowledge)
    {
        var body = recording.Body;
        var answer = new AnswerParts
        {
            Title = body.Calculation,
            IsErased = true,
            Notices = [new Notice("erased", "The personal data of this record has been erased.")],
            Releases = ReleasesOf(body, knowledge),
        };
        return Build(answer, recording, knowledge);
    }

    private CalculationResult Build(in AnswerParts answer, in Recording recording, Knowledge knowledge)
    {
        var body = recording.Body;
        var life = recording.Life;
        return new CalculationResult(body.Calculation, body.Outcome)
        {
            Id = recording.Id.Value,
            Title = answer.Title,
            Guidance = answer.Guidance,
            HeadlineName = answer.HeadlineName,
            Reference = answer.Reference,
            Inputs = answer.Inputs ?? [],
            Figures = answer.Figures ?? [],
            Notices = StatusNotices.AddedTo(answer.Notices, life),
            EffectiveDate = answer.EffectiveDate,
            IsDateOverridden = answer.AsAt is not null,
            KnownAt = knowledge.At?.ToDateTimeOffset(),
            RecordedAt = StoredTime.Read(recording.At),
            AskedBy = body.By,
            Recalculates = body.Recalculates,
            Status = life.StatusOf(body, answer.IsErased),
            SupersededBy = life.SupersededBy,
            AlsoSupersededBy = life.AlsoSupersededBy,
            Voided = life.Voided,
            IsTrial = body.IsTrial,
            IsErased = answer.IsErased,
            Releases = answer.Releases.ConvertAll(release => ReleaseUsed.Of(release, knowledge)),
            ReadTrace = answer.ReadTrace,
            ReadCountry = answer.ReadCountry,
            Receipt = new Receipt(recording.Position, Convert.ToHexStringLower(recording.Hash)),
            Store = store,
        };
    }

    private static List<Release> ReleasesOf(RecordBody body, Knowledge knowledge) =>
        [.. body.Releases.Select(used => knowledge.StateOf(used.Id)?.Release).OfType<Release>()];

    private static List<Figure> FiguresIn(JsonElement? json)
    {
        if (json is not { } members)
        {
            return [];
        }

        return
        [
            .. members
                .EnumerateObject()
                .Select(member => new Figure(member.Name, member.Name, ResultValue.Stored(member.Value))),
        ];
    }

    private static WorkingLine LineOf(StoredStep step) =>
        new(step.Name, step.Name, ResultValue.Stored(step.Value))
        {
            Table = step.Table,
            Row = step.Row,
            Column = step.Column,
        };

    /// <summary>What a result takes from the case, as against what it takes from the ledger entry.</summary>
    private readonly struct AnswerParts
    {
        public required string Title { get; init; }
        public required IReadOnlyList<Notice> Notices { get; init; }
        public required List<Release> Releases { get; init; }
        public string? Guidance { get; init; }
        public string? HeadlineName { get; init; }
        public string? Reference { get; init; }
        public List<Figure>? Inputs { get; init; }
        public List<Figure>? Figures { get; init; }
        public LocalDate? EffectiveDate { get; init; }
        public LocalDate? AsAt { get; init; }
        public bool IsErased { get; init; }
        public Func<IReadOnlyList<WorkingLine>>? ReadTrace { get; init; }
        public Func<string>? ReadCountry { get; init; }
    }
}
