namespace Pensions.Rules.Application.Batches;

internal sealed record BatchTotal(string Output, string Label, decimal Total);

internal sealed record FailedRow(int Line, string? Reference, string Message);

/// <param name="Recorded">The records made by this run.</param>
/// <param name="AlreadyRecorded">Those that an earlier run of the same batch had made.</param>
/// <param name="Failed">The first 100 invalid rows.</param>
internal sealed record BatchReport(
    string Batch,
    string Calculation,
    long Cases,
    long Recorded,
    long AlreadyRecorded,
    Dictionary<string, long> Outcomes,
    List<BatchTotal> Totals,
    List<FailedRow> Failed,
    List<string> Warnings
);

/// <summary>Counts a batch's outcomes, and adds up its money outputs.</summary>
internal sealed class BatchTally(Field[] outputs)
{
    private const int MostFailed = 100;

    private readonly long[] counts = new long[OutcomeNames.All.Length];
    private readonly Dictionary<Field[], decimal[]> sums = [];
    private readonly List<FailedRow> failed = [];
    private long recorded;

    public long Cases { get; private set; }

    public void Add(Worked[] cases, bool isNew)
    {
        Cases += cases.Length;
        foreach (ref readonly var worked in cases.AsSpan())
        {
            counts[(int)worked.Outcome]++;
            recorded += isNew && worked.Record is not null ? 1 : 0;
            if (worked.Record is null && failed.Count < MostFailed)
                failed.Add(
                    new FailedRow(
                        worked.Line,
                        worked.Reference,
                        string.Join(' ', worked.Notices.Select(notice => notice.Message))
                    )
                );
            if (worked.Workflow?.Outputs is not { } fields)
                continue;
            if (!sums.TryGetValue(fields, out var sum))
                sums[fields] = sum = new decimal[fields.Length];
            for (var i = 0; i < worked.Outputs.Length; i++)
            {
                if (worked.Outputs[i].IsNumber)
                    sum[i] += worked.Outputs[i].Number;
            }
        }
    }

    public BatchReport Report(string batch, string calculation, List<string> warnings) =>
        new(
            batch,
            calculation,
            Cases,
            recorded,
            Cases - counts[(int)Outcome.Invalid] - recorded,
            OutcomeNames.All.Zip(counts).ToDictionary(),
            [
                .. outputs
                    .Where(output => output.Type.Unit == Unit.Money)
                    .Select(output => new BatchTotal(
                        output.Name,
                        output.Label,
                        ValueFormat.WithPence(
                            sums.Sum(sum =>
                                sum.Value.ElementAtOrDefault(
                                    Array.FindIndex(sum.Key, field => field.Name == output.Name)
                                )
                            )
                        )
                    )),
            ],
            failed,
            warnings
        );
}
