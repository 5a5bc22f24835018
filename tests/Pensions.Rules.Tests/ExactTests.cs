namespace Pensions.Rules.Tests;

/// <summary>The engine's numbers must give what <see cref="decimal"/> gives, trailing zeros and faults included.</summary>
public class ExactTests
{
    private static readonly (
        string Name,
        Func<Exact, Exact, Exact> Ours,
        Func<decimal, decimal, decimal> Theirs
    )[] Operations =
    [
        ("as it is", (a, _) => a, (a, _) => a),
        ("+", (a, b) => a + b, (a, b) => a + b),
        ("-", (a, b) => a - b, (a, b) => a - b),
        ("*", (a, b) => a * b, (a, b) => a * b),
        ("/", (a, b) => a / b, (a, b) => a / b),
        ("%", (a, b) => a % b, (a, b) => a % b),
        ("negated", (a, _) => -a, (a, _) => -a),
        ("chained", (a, b) => (a * b) + (a + a) - b, (a, b) => (a * b) + (a + a) - b),
        (
            "rounded",
            (a, b) => a.Round(b.Places - 1),
            (a, b) => decimal.Round(a, b.Scale - 1, MidpointRounding.AwayFromZero)
        ),
        (
            "compared",
            (a, b) => Flags(a < b, a <= b, a == b, a != b, a >= b, a > b),
            (a, b) => Flags(a < b, a <= b, a == b, a != b, a >= b, a > b)
        ),
        (
            "whole",
            (a, _) => Functions.Whole(a),
            (a, _) => decimal.IsInteger(a) ? (int)a : throw new InvalidOperationException()
        ),
    ];

    [Fact]
    public void Every_operation_agrees_with_decimal()
    {
        var random = new Random(1);
        for (var i = 0; i < 60_000; i++)
        {
            var a = Next(random);
            var b = random.Next(10) == 0 ? a * (random.Next(2) == 0 ? 1.00m : -1) : Next(random);
            foreach (var (name, ours, theirs) in Operations)
            {
                var (expected, actual) = (Try(() => theirs(a, b)), Try(() => new Value(ours(a, b)).Number));
                if (expected != actual)
                    Assert.Fail($"{Show.Exact(a)} {name} {Show.Exact(b)} is {expected}, not {actual}.");
            }
        }
    }

    [Fact]
    public void Numbers_that_differ_only_in_places_are_one_value() =>
        Assert.Single(new[] { 1.5m, 1.50m, 1.500000000000000000000m }.Select(number => new Value(number)).Distinct());

    [Fact]
    public void What_is_absent_or_not_a_number_is_never_taken_for_one()
    {
        foreach (var value in new[] { default, new Value(true), new Value("1"), new Value(new LocalDate(2000, 1, 1)) })
        {
            Assert.All(Operations, operation =>
                Assert.Throws<InvalidOperationException>(() => operation.Ours(value.Exact, 1.5m).ToDecimal())
            );
            Assert.All(Operations[1..6], operation =>
                Assert.Throws<InvalidOperationException>(() => operation.Ours(1, value.Exact))
            );
        }
    }

    /// <summary>Digits of every length, and often at the edge of a power of two or on a half.</summary>
    private static decimal Next(Random random)
    {
        var length = random.Next(4) switch
        {
            0 => random.Next(97),
            1 => random.GetItems([31, 32, 46, 47, 48, 55, 63, 64], 1)[0],
            _ => random.Next(32),
        };
        var top = (UInt128.One << length) - 1;
        var digits =
            random.Next(3) == 0
                ? UInt128.Min(top + (uint)random.Next(3), (UInt128)decimal.MaxValue)
                : new UInt128((ulong)random.NextInt64(), (ulong)random.NextInt64()) & top;
        if (random.Next(6) == 0)
            digits = (digits / 1000 * 100) + 50;
        return new decimal(
            (int)digits,
            (int)(digits >> 32),
            (int)(digits >> 64),
            random.Next(3) == 0,
            (byte)random.Next(random.Next(4) == 0 ? 29 : 7)
        );
    }

    private static int Flags(params bool[] flags) => flags.Aggregate(0, (sum, flag) => (2 * sum) + (flag ? 1 : 0));

    private static string Try(Func<decimal> work)
    {
        try
        {
            return Show.Exact(work());
        }
        catch (Exception e) when (e is ArithmeticException or ArgumentException or InvalidOperationException)
        {
            return e.GetType().Name;
        }
    }
}
