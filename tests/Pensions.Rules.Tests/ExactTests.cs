namespace Pensions.Rules.Tests;

/// <summary>
/// The engine's numbers must give what <see cref="decimal"/> gives, trailing zeros and faults included.
/// </summary>
public class ExactTests
{
    private static readonly Operation[] Arithmetic =
    [
        new("+", (a, b) => a + b, (a, b) => a + b),
        new("-", (a, b) => a - b, (a, b) => a - b),
        new("*", (a, b) => a * b, (a, b) => a * b),
        new("/", (a, b) => a / b, (a, b) => a / b),
        new("%", (a, b) => a % b, (a, b) => a % b),
    ];

    private static readonly Operation[] Operations =
    [
        .. Arithmetic,
        new("as it is", (a, _) => a, (a, _) => a),
        new("negated", (a, _) => -a, (a, _) => -a),
        new("chained", (a, b) => (a * b) + (a + a) - b, (a, b) => (a * b) + (a + a) - b),
        new(
            "rounded",
            (a, b) => a.Round(b.Places - 1),
            (a, b) => decimal.Round(a, b.Scale - 1, MidpointRounding.AwayFromZero)
        ),
        new(
            "compared",
            (a, b) => Flags(a < b, a <= b, a == b, a != b, a >= b, a > b),
            (a, b) => Flags(a < b, a <= b, a == b, a != b, a >= b, a > b)
        ),
        new("whole", (a, _) => Functions.Whole(a), (a, _) => Whole(a)),
    ];

    [Fact]
    public void Every_operation_agrees_with_decimal()
    {
        var random = new Random(1);
        for (var i = 0; i < 60_000; i++)
        {
            var a = Next(random);
            var b = random.Next(10) == 0 ? OfSameSize(a, random) : Next(random);
            foreach (var operation in Operations)
            {
                var expected = Try(() => operation.OfDecimal(a, b));
                var actual = Try(() => new Value(operation.OfExact(a, b)).Number);
                if (expected != actual)
                {
                    Assert.Fail($"{Show.Exact(a)} {operation.Name} {Show.Exact(b)} is {expected}, not {actual}.");
                }
            }
        }
    }

    [Fact]
    public void Numbers_that_differ_only_in_places_are_one_value() =>
        Assert.Single(new[] { 1.5m, 1.50m, 1.500000000000000000000m }.Select(number => new Value(number)).Distinct());

    [Fact]
    public void What_is_absent_or_not_a_number_is_never_taken_for_one()
    {
        Value[] others = [default, new Value(true), new Value("1"), new Value(new LocalDate(2000, 1, 1))];
        foreach (var value in others)
        {
            Assert.All(Operations, operation =>
                Assert.Throws<InvalidOperationException>(() => operation.OfExact(value.Exact, 1.5m).ToDecimal())
            );
            Assert.All(Arithmetic, operation =>
                Assert.Throws<InvalidOperationException>(() => operation.OfExact(1, value.Exact))
            );
        }
    }

    private static decimal OfSameSize(decimal number, Random random) => number * (random.Next(2) == 0 ? 1.00m : -1);

    private static decimal Next(Random random)
    {
        var digits = NextDigits(random);
        var isNegative = random.Next(3) == 0;
        var places = random.Next(random.Next(4) == 0 ? 29 : 7);
        return new decimal((int)digits, (int)(digits >> 32), (int)(digits >> 64), isNegative, (byte)places);
    }

    /// <summary>Digits of every length, and often at the edge of a power of two or on a half.</summary>
    private static UInt128 NextDigits(Random random)
    {
        var bits = random.Next(4) switch
        {
            0 => random.Next(97),
            1 => random.GetItems([31, 32, 46, 47, 48, 55, 63, 64], 1)[0],
            _ => random.Next(32),
        };
        var allOnes = (UInt128.One << bits) - 1;
        var isAtEdge = random.Next(3) == 0;
        var digits = isAtEdge
            ? UInt128.Min(allOnes + (uint)random.Next(3), (UInt128)decimal.MaxValue)
            : new UInt128((ulong)random.NextInt64(), (ulong)random.NextInt64()) & allOnes;
        var isOnHalf = random.Next(6) == 0;
        return isOnHalf ? (digits / 1000 * 100) + 50 : digits;
    }

    private static int Whole(decimal number)
    {
        if (!decimal.IsInteger(number))
        {
            throw new InvalidOperationException();
        }

        return (int)number;
    }

    private static int Flags(params bool[] flags) => flags.Aggregate(0, (sum, flag) => (2 * sum) + (flag ? 1 : 0));

    /// <summary>The answer, or the type of the fault.</summary>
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

    private sealed record Operation(
        string Name,
        Func<Exact, Exact, Exact> OfExact,
        Func<decimal, decimal, decimal> OfDecimal
    );
}
