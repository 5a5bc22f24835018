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

    public static StoredBatchReport Of(BatchReport report) =>
        new(
            report.Batch,
            report.Calculation,
            report.Cases,
            report.Recorded,
            report.AlreadyRecorded,
            report.Outcomes.ToDictionary(count => OutcomeNames.Name(count.Key), count => count.Value),
            [.. report.Totals.Select(total => new Total(total.Output, total.Label, total.Total))],
            [.. report.Failed.Select(row => new Row(row.Line, row.Reference, row.Message))],
            report.Warnings
        )
        {
            CasesWithChecks = report.CasesWithChecks == 0 ? null : report.CasesWithChecks,
            Checks = IfAny(report.Checks.Select(row => new Row(row.Line, row.Reference, row.Message))),
            FactorChecks = IfAny(
                report.FactorChecks.Select(check => new CountedCheck(check.Code, check.Message, check.Cases))
            ),
            StoreId = report.Store?.Id,
            StoreName = report.Store?.Name,
            StoreIsTestCopy = report.Store?.TestCopy,
        };

    public BatchReport ToReport() =>
        new(
            Batch,
            Calculation,
            Cases,
            Recorded,
            AlreadyRecorded,
            Outcomes.ToDictionary(count => OutcomeNames.Parse(count.Key)!.Value, count => count.Value),
            Totals.ConvertAll(total => new BatchTotal(total.Output, total.Label, total.Amount)),
            Failed.ConvertAll(row => new FailedRow(row.Line, row.Reference, row.Message)),
            Warnings
        )
        {
            CasesWithChecks = CasesWithChecks ?? 0,
            Checks = Checks?.ConvertAll(row => new CheckedRow(row.Line, row.Reference, row.Message)) ?? [],
            FactorChecks = FactorChecks?.ConvertAll(check => new FactorCheck(check.Code, check.Message, check.Cases))
                ?? [],
            Store = StoreId is null ? null : new StoreIdentity(StoreId, StoreName) { TestCopy = StoreIsTestCopy },
        };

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
    );

    internal sealed record Row(
        [property: JsonPropertyName("line")] int Line,
        [property: JsonPropertyName("reference")] string? Reference,
        [property: JsonPropertyName("message")] string Message
    );
}
