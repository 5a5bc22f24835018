namespace Pensions.Rules.Application.Batches;

/// <summary>Counts some of a batch's cases by outcome, and adds up their money outputs.</summary>
/// <param name="outputs">Those of every release that a case might meet.</param>
internal sealed class Sums(Field[] outputs)
{
    private readonly long[] counts = new long[Enum.GetValues<Outcome>().Length];

    /// <summary>For the outputs of each release that was met, the sum of each.</summary>
    private readonly Dictionary<Field[], decimal[]> sums = [];

    public void Add(WorkedCase worked)
    {
        counts[(int)worked.Outcome]++;
        if (worked.Outputs.Length == 0)
        {
            return;
        }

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

    public BatchSubtotal Report()
    {
        var outcomes = Enum.GetValues<Outcome>().ToDictionary(outcome => outcome, outcome => counts[(int)outcome]);
        var totals = outputs.Where(output => output.Type.Unit == Unit.Money).Select(TotalOf);
        return new BatchSubtotal(counts.Sum(), outcomes, [.. totals]);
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
