namespace Pensions.Rules.Tests.Phrasing;

/// <summary>Random arithmetic on the workbench's inputs, with plenty of nils, negatives and parts of a penny.</summary>
internal sealed class RandomExpressions(int seed)
{
    private static readonly string[] Leaves = ["pension", "months", "f.rate", "0", "1", "3", "0.335", "12.5"];

    /// <summary>Each <c>#</c> is another expression. Nothing is divided by what could be nil.</summary>
    private static readonly string[] Forms =
    [
        "(# + #)",
        "(# + #)",
        "(# - #)",
        "(# - #)",
        "(# * #)",
        "(# * f.rate)",
        "(# / (1 + abs(#)))",
        "(# / (7 / months))",
        "(# % 7)",
        "(-#)",
        "pence(#)",
        "pence(#)",
        "(pence(#) + pence(#))",
        "pounds(#)",
        "floor(#)",
        "round(#, 3)",
        "max(0, #)",
        "min(#, #, #)",
        "(# > # ? # : #)",
        "(# + pay.Sum(ITEM => pence(ITEM.year * f.rate / 7)))",
    ];

    private readonly Random random = new(seed);
    private int lambdas;

    public string Next(int depth = 4)
    {
        if (depth == 0 || random.Next(6) == 0)
        {
            return Leaves[random.Next(Leaves.Length)];
        }

        lambdas++;
        var pieces = Forms[random.Next(Forms.Length)].Replace("ITEM", $"p{lambdas}").Split('#');
        return pieces.Aggregate((text, piece) => text + Next(depth - 1) + piece);
    }

    public string NextCase()
    {
        var pay = Enumerable.Range(0, random.Next(13)).Select(_ => new { year = random.Next(4) * 37 });
        var pension = random.Next(4) == 0 ? 0 : random.Next(90_000) / 100m;
        return JsonSerializer.Serialize(
            new
            {
                pension,
                months = random.Next(1, 12),
                pay,
            }
        );
    }
}
