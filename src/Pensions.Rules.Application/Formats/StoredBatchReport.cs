using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Formats;

internal sealed record StoredBatchReport(
    [property: JsonPropertyName("batch")] string Batch,
    [property: JsonPropertyName("calculation")] string Calculation,
    [property: JsonPropertyName("cases")] long Cases,
    [property: JsonPropertyName("recorded")] long Recorded,
    [property: JsonPropertyName("alreadyRecorded")] long AlreadyRecorded,
    [property: JsonPropertyName("outcomes")] Dictionary<string, long> Outcomes,
    [property: JsonPropertyName("totals")] List<StoredBatchReport.Total> Totals,
    [property: JsonPropertyName("failed")] List<StoredBatchReport.Row> Failed,
    [property: JsonPropertyName("warnings")] IReadOnlyList<string> Warnings
)
{
    // Each of these is left out where there are none, as it is in the reports of earlier versions.
    [JsonPropertyName("casesWithChecks")]
    public long? CasesWithChecks { get; init; }

    [JsonPropertyName("checks")]
    public List<Row>? Checks { get; init; }

    [JsonPropertyName("factorChecks")]
    public List<CountedCheck>? FactorChecks { get; init; }

    [JsonPropertyName("storeId")]
    public string? StoreId { get; init; }

    [JsonPropertyName("storeName")]
    public string? StoreName { get; init; }

    [JsonPropertyName("storeIsTestCopy")]
    public bool? StoreIsTestCopy { get; init; }

    [JsonPropertyName("title")]
    public string? Title { get; init; }

    [JsonPropertyName("file")]
    public string? File { get; init; }

    [JsonPropertyName("headline")]
    public string? Headline { get; init; }

    [JsonPropertyName("withoutFigure")]
    public List<Row>? WithoutFigure { get; init; }

    [JsonPropertyName("releases")]
    public List<Used>? Releases { get; init; }

    [JsonPropertyName("given")]
    public IReadOnlyList<string>? Given { get; init; }

    [JsonPropertyName("varied")]
    public IReadOnlyList<string>? Varied { get; init; }

    [JsonPropertyName("scenarios")]
    public List<Subtotal>? Scenarios { get; init; }

    [JsonPropertyName("groupBy")]
    public string? GroupBy { get; init; }

    [JsonPropertyName("groups")]
    public List<Subtotal>? Groups { get; init; }

    [JsonPropertyName("wasRunBefore")]
    public bool? WasRunBefore { get; init; }

    public static StoredBatchReport Of(BatchReport report) =>
        new(
            report.Batch,
            report.Calculation,
            report.Cases,
            report.Recorded,
            report.AlreadyRecorded,
            Named(report.Outcomes),
            [.. report.Totals.Select(Total.Of)],
            [.. report.Failed.Select(Row.Of)],
            report.Warnings
        )
        {
            CasesWithChecks = report.CasesWithChecks == 0 ? null : report.CasesWithChecks,
            Checks = IfAny(report.Checks.Select(Row.Of)),
            FactorChecks = IfAny(
                report.FactorChecks.Select(check => new CountedCheck(check.Code, check.Message, check.Cases))
            ),
            StoreId = report.Store?.Id,
            StoreName = report.Store?.Name,
            StoreIsTestCopy = report.Store?.TestCopy,
            Title = report.Title,
            File = report.File,
            Headline = report.Headline,
            WithoutFigure = IfAny(report.WithoutFigure.Select(Row.Of)),
            Releases = IfAny(report.Releases.Select(Used.Of)),
            Given = report.Given,
            Varied = report.Varied,
            Scenarios = report.Scenarios?.Select(Subtotal.Of).ToList(),
            GroupBy = report.GroupBy,
            Groups = report.Groups?.Select(Subtotal.Of).ToList(),
            WasRunBefore = report.WasRunBefore ? true : null,
        };

    public BatchReport ToReport() =>
        new(
            Batch,
            Calculation,
            Cases,
            Recorded,
            AlreadyRecorded,
            Parsed(Outcomes),
            Totals.ConvertAll(total => total.ToTotal()),
            Failed.ConvertAll(row => row.ToFailed()),
            Warnings
        )
        {
            CasesWithChecks = CasesWithChecks ?? 0,
            Checks = Checks?.ConvertAll(row => row.ToChecked()) ?? [],
            FactorChecks = FactorChecks?.ConvertAll(check => new FactorCheck(check.Code, check.Message, check.Cases))
                ?? [],
            Store = StoreId is null ? null : new StoreIdentity(StoreId, StoreName) { TestCopy = StoreIsTestCopy },
            Title = Title,
            File = File,
            Headline = Headline,
            WithoutFigure = WithoutFigure?.ConvertAll(row => row.ToRowWithoutFigure()) ?? [],
            Releases = Releases?.ConvertAll(release => release.ToReleaseUsed()) ?? [],
            Given = Given,
            Varied = Varied,
            Scenarios = Scenarios?.ConvertAll(scenario => scenario.ToSubtotal()),
            GroupBy = GroupBy,
            Groups = Groups?.ConvertAll(group => group.ToSubtotal()),
            WasRunBefore = WasRunBefore == true,
        };

    private static Dictionary<string, long> Named(IReadOnlyDictionary<Outcome, long> outcomes) =>
        outcomes.ToDictionary(count => OutcomeNames.Name(count.Key), count => count.Value);

    private static Dictionary<Outcome, long> Parsed(Dictionary<string, long> outcomes) =>
        outcomes.ToDictionary(count => OutcomeNames.Parse(count.Key)!.Value, count => count.Value);

    private static List<T>? IfAny<T>(IEnumerable<T> items) => items.ToList() is [_, ..] list ? list : null;

    internal sealed record CountedCheck(
        [property: JsonPropertyName("code")] string Code,
        [property: JsonPropertyName("message")] string Message,
        [property: JsonPropertyName("cases")] long Cases
    );

    internal sealed record Total(
        [property: JsonPropertyName("output")] string Output,
        [property: JsonPropertyName("label")] string Label,
        [property: JsonPropertyName("total")] decimal Amount
    )
    {
        public static Total Of(BatchTotal total) => new(total.Output, total.Label, total.Total);

        public BatchTotal ToTotal() => new(Output, Label, Amount);
    }

    internal sealed record Row(
        [property: JsonPropertyName("line")] int Line,
        [property: JsonPropertyName("reference")] string? Reference,
        [property: JsonPropertyName("message")] string Message,
        [property: JsonPropertyName("scenario")] string? Scenario = null,
        [property: JsonPropertyName("outcome")] string? Outcome = null
    )
    {
        public static Row Of(IListedRow row)
        {
            var outcome = row is RowWithoutFigure stopped ? OutcomeNames.Name(stopped.Outcome) : null;
            return new Row(row.Line, row.Reference, row.Message, row.Scenario, outcome);
        }

        public FailedRow ToFailed() => new(Line, Reference, Message) { Scenario = Scenario };

        public CheckedRow ToChecked() => new(Line, Reference, Message) { Scenario = Scenario };

        public RowWithoutFigure ToRowWithoutFigure() =>
            new(Line, Reference, OutcomeNames.Parse(Outcome!)!.Value, Message) { Scenario = Scenario };
    }

    internal sealed record Subtotal(
        [property: JsonPropertyName("cases")] long Cases,
        [property: JsonPropertyName("outcomes")] Dictionary<string, long> Outcomes,
        [property: JsonPropertyName("totals")] List<Total> Totals,
        [property: JsonPropertyName("scenario")] string? Scenario,
        [property: JsonPropertyName("values")] IReadOnlyDictionary<string, string>? Values,
        [property: JsonPropertyName("group")] string? Group
    )
    {
        public static Subtotal Of(BatchSubtotal part) =>
            new(
                part.Cases,
                Named(part.Outcomes),
                [.. part.Totals.Select(Total.Of)],
                part.Scenario,
                part.Values,
                part.Group
            );

        public BatchSubtotal ToSubtotal() =>
            new(Cases, Parsed(Outcomes), Totals.ConvertAll(total => total.ToTotal()))
            {
                Scenario = Scenario,
                Values = Values,
                Group = Group,
            };
    }

    internal sealed record Used(
        [property: JsonPropertyName("id")] string Id,
        [property: JsonPropertyName("kind")] string Kind,
        [property: JsonPropertyName("name")] string Name,
        [property: JsonPropertyName("effectiveFrom")] string EffectiveFrom,
        [property: JsonPropertyName("sha256")] string Sha256,
        [property: JsonPropertyName("approvedBy")] string? ApprovedBy,
        [property: JsonPropertyName("unconfirmed")] bool? Unconfirmed
    )
    {
        public static Used Of(ReleaseUsed used) =>
            new(
                used.Id,
                used.Kind,
                used.Name,
                used.EffectiveFrom.Iso(),
                used.Sha256,
                used.ApprovedBy,
                used.Unconfirmed
            );

        public ReleaseUsed ToReleaseUsed() =>
            new(Id, Kind, Name, TypedDate.Require(EffectiveFrom, $"Release {Id}"), Sha256, ApprovedBy)
            {
                Unconfirmed = Unconfirmed,
            };
    }
}
