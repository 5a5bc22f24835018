namespace Pensions.Rules.Application.Batches;

/// <summary>Counts a batch's outcomes, and adds up its money outputs.</summary>
/// <param name="outputs">Those of every release that a case might meet.</param>
internal sealed class BatchTally(Field[] outputs)
{
    private const int MostFailed = 100;

    private readonly long[] counts = new long[Enum.GetValues<Outcome>().Length];

    /// <summary>For the outputs of each release that was met, the sum of each.</summary>
    private readonly Dictionary<Field[], decimal[]> sums = [];

    private readonly List<FailedRow> failed = [];
    private readonly CheckTally checks = new();
    private long recordedNow;

    public long Cases { get; private set; }

    /// <summary>How many have been superseded or made void since they were recorded.</summary>
    public long Ended { get; private set; }

    public void Add(Chunk chunk)
    {
        Cases += chunk.Cases.Count;
        foreach (var worked in chunk.Cases)
        {
            counts[(int)worked.Outcome]++;
            checks.Add(worked);
            if (worked.Outcome == Outcome.Invalid)
            {
                AddFailed(worked);
                continue;
            }

            recordedNow += chunk.IsNew ? 1 : 0;
            Ended += worked.HasEnded ? 1 : 0;
            AddOutputs(worked);
        }
    }

    public BatchReport Report(string batch, string calculation, List<string> warnings)
    {
        var outcomes = Enum.GetValues<Outcome>().ToDictionary(outcome => outcome, outcome => counts[(int)outcome]);
        var recordedEarlier = Cases - outcomes[Outcome.Invalid] - recordedNow;
        var totals = outputs.Where(output => output.Type.Unit == Unit.Money).Select(TotalOf);
        return new BatchReport(
            batch,
            calculation,
            Cases,
            recordedNow,
            recordedEarlier,
            outcomes,
            [.. totals],
            failed,
            warnings
        )
        {
            CasesWithChecks = checks.Cases,
            Checks = checks.Rows,
            FactorChecks = checks.AboutFactors,
        };
    }

    private void AddFailed(WorkedCase worked)
    {
        if (failed.Count < MostFailed)
        {
            var line = worked.LineOf(worked.Notices[0]);
            failed.Add(new FailedRow(line, worked.Reference, worked.InOneMessage(worked.Notices)));
        }
    }

    private void AddOutputs(WorkedCase worked)
    {
        if (!sums.TryGetValue(worked.Fields, out var ofRelease))
        {
            ofRelease = new decimal[worked.Fields.Length];
            sums[worked.Fields] = ofRelease;
        }

        for (var i = 0; i < worked.Outputs.Length; i++)
        {
            if (worked.Outputs[i].IsNumber)
            {
                ofRelease[i] += worked.Outputs[i].Number;
            }
        }
    }

    private BatchTotal TotalOf(Field output)
    {
        var total = 0m;
        foreach (var (fields, ofRelease) in sums)
        {
            var index = Array.FindIndex(fields, field => field.Name == output.Name);
            total += index < 0 ? 0 : ofRelease[index];
        }

        return new BatchTotal(output.Name, output.Label, ValueFormat.WithPence(total));
    }
}
