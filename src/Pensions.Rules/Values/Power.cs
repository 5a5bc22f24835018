using System.Numerics;

namespace Pensions.Rules.Values;

/// <summary>
/// Raises a number to any power, as e to the power of y times the logarithm of x. All of it is whole-number
/// arithmetic, with each quantity held as a multiple of 2^-400, so every machine gives the same digits.
/// </summary>
internal static class Power
{
    private const int Places = 15;

    /// <summary>About 120 decimal places, of which the largest exponent and result can each use up 29.</summary>
    private const int Bits = 400;

    /// <summary>
    /// The result is first rounded to this many places. An exact half, as in 1.05 to the power of 8, might otherwise
    /// be worked as a hair less, and be rounded the wrong way.
    /// </summary>
    private const int SurePlaces = 50;

    /// <summary>e to this power is too large for a decimal, and e to its negative rounds to nil.</summary>
    private const int LargestLogarithm = 70;

    private static readonly BigInteger One = BigInteger.One << Bits;
    private static readonly BigInteger LogOfTwo = LogNearOne(2 * One);
    private static readonly BigInteger MostDigits = new(decimal.MaxValue);

    /// <summary>Rounded half away from zero to 15 places, or to as many as fit, and without trailing zeros.</summary>
    public static decimal Of(decimal x, decimal y)
    {
        if (x <= 0)
        {
            throw new InvalidOperationException("power() needs a first value above nil.");
        }

        var logarithm = (Log(Fixed(x)) * Fixed(y)) >> Bits;
        if (logarithm > LargestLogarithm * One)
        {
            throw new OverflowException();
        }

        return logarithm < -LargestLogarithm * One ? 0 : Rounded(Exp(logarithm));
    }

    private static BigInteger Fixed(decimal number)
    {
        var whole = decimal.Truncate(number);
        var unit = BigInteger.Pow(10, number.Scale);
        var digits = (new BigInteger(whole) * unit) + new BigInteger((number - whole) * (decimal)unit);
        return (digits << Bits) / unit;
    }

    /// <summary>Powers of two are taken out first, so that the series has few terms.</summary>
    private static BigInteger Log(BigInteger x)
    {
        var doublings = (int)(x + (x >> 1)).GetBitLength() - Bits - 1;
        return LogNearOne(x >> doublings) + (doublings * LogOfTwo);
    }

    /// <summary>Twice the sum of z^n / n over the odd n, where z is (x - 1) / (x + 1).</summary>
    private static BigInteger LogNearOne(BigInteger x)
    {
        var z = (BigInteger.Abs(x - One) << Bits) / (x + One);
        var zSquared = (z * z) >> Bits;
        var sum = BigInteger.Zero;
        var power = z;
        for (var n = 1; !power.IsZero; n += 2)
        {
            sum += power / n;
            power = (power * zSquared) >> Bits;
        }

        return x < One ? -2 * sum : 2 * sum;
    }

    /// <summary>The sum of r^n / n!, where r is what is left once the powers of two are taken out.</summary>
    private static BigInteger Exp(BigInteger logarithm)
    {
        var doublings = (int)BigInteger.DivRem(logarithm, LogOfTwo, out var rest);
        var sum = BigInteger.Zero;
        var term = One;
        for (var n = 1; !term.IsZero; n++)
        {
            sum += term;
            term = ((term * rest) >> Bits) / n;
        }

        return sum << doublings;
    }

    private static decimal Rounded(BigInteger result)
    {
        var sure = ((result * BigInteger.Pow(10, SurePlaces)) + (One >> 1)) >> Bits;
        for (var places = Places; places >= 0; places--)
        {
            var unit = BigInteger.Pow(10, SurePlaces - places);
            var digits = (sure + (unit / 2)) / unit;
            if (digits <= MostDigits)
            {
                var lastPlace = new decimal(lo: 1, mid: 0, hi: 0, isNegative: false, (byte)places);
                return ValueFormat.Trimmed((decimal)digits * lastPlace);
            }
        }

        throw new OverflowException();
    }
}
