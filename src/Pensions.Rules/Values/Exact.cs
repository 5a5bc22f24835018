using System.Runtime.CompilerServices;

namespace Pensions.Rules.Values;

/// <summary>
/// A <see cref="decimal"/> that is quick to copy, add and compare. Nearly every amount and factor has few enough digits
/// to be held with its places in one <see cref="long"/>. Any other number, and any sum that might not fit, is left to
/// <see cref="decimal"/> itself. Either way the result has the same digits and places that <see cref="decimal"/> gives.
/// </summary>
/// <param name="bits">
/// A low byte of the places, with <see cref="Small"/> or <see cref="Boxed"/>. Above it, a small number's digits.
/// </param>
/// <param name="box">The decimal, for a number that is not small.</param>
internal readonly struct Exact(long bits, object? box)
{
    public const long Small = 0x80;
    public const long Boxed = 0x40;

    private const long PlacesMask = Boxed - 1;
    private const int DigitsShift = 8;

    /// <summary>Digits below 2^47 can be given four more places, and then added, without overflow.</summary>
    private const int DigitBits = 47;
    private const int MostShift = 4;

    /// <summary>The most that a decimal has.</summary>
    private const int MostPlaces = 28;

    public readonly long Bits = bits;
    public readonly object? Box = box;

    public int Places => (int)(Bits & PlacesMask);

    private static ReadOnlySpan<long> Tens => [1, 10, 100, 1000, 10_000];

    private bool IsSmall => (Bits & Small) != 0;

    private long Digits => Bits >> DigitsShift;

    private bool DigitsFitInt => Digits == (int)Digits;

    public static implicit operator Exact(int whole) => new(((long)whole << DigitsShift) | Small, null);

    public static implicit operator Exact(decimal number)
    {
        var parts = DecimalParts.Of(number);
        if (!parts.FitsLong || parts.LowDigits >> DigitBits != 0)
        {
            return new Exact(Boxed + number.Scale, number);
        }

        var digits = (long)parts.LowDigits;
        return Of(parts.IsNegative ? -digits : digits, number.Scale);
    }

    public static Exact operator +(Exact a, Exact b) =>
        Align(a, b, out var x, out var y) ? Of(x + y, Math.Max(a.Places, b.Places)) : Slowly(a, b, decimal.Add);

    public static Exact operator -(Exact a, Exact b) =>
        Align(a, b, out var x, out var y) ? Of(x - y, Math.Max(a.Places, b.Places)) : Slowly(a, b, decimal.Subtract);

    public static Exact operator *(Exact a, Exact b)
    {
        var places = a.Places + b.Places;
        if (AreSmall(a, b) && a.DigitsFitInt && b.DigitsFitInt && places <= MostPlaces)
        {
            return Of(a.Digits * b.Digits, places);
        }

        return Slowly(a, b, decimal.Multiply);
    }

    public static Exact operator /(Exact a, Exact b) => Slowly(a, b, decimal.Divide);

    public static Exact operator %(Exact a, Exact b)
    {
        if (a.IsInt(out var dividend) && b.IsInt(out var divisor) && divisor > 0)
        {
            return dividend % divisor;
        }

        return Slowly(a, b, decimal.Remainder);
    }

    public static Exact operator -(Exact a) => -a.ToDecimal();

    public static bool operator ==(Exact a, Exact b) => Compare(a, b) == 0;

    public static bool operator !=(Exact a, Exact b) => Compare(a, b) != 0;

    public static bool operator <(Exact a, Exact b) => Compare(a, b) < 0;

    public static bool operator <=(Exact a, Exact b) => Compare(a, b) <= 0;

    public static bool operator >(Exact a, Exact b) => Compare(a, b) > 0;

    public static bool operator >=(Exact a, Exact b) => Compare(a, b) >= 0;

    /// <summary>Negative, nil or positive.</summary>
    public static long Compare(Exact a, Exact b) => Align(a, b, out var x, out var y) ? x - y : CompareSlowly(a, b);

    /// <summary>True if it has no places, not even zeros, and is in the range of an <see cref="int"/>.</summary>
    public bool IsInt(out int whole)
    {
        whole = (int)Digits;
        return whole == Digits && (byte)Bits == Small;
    }

    /// <summary>A half rounds away from zero. Places are never added.</summary>
    public Exact Round(int places)
    {
        var shift = Places - places;
        if (!IsSmall || places < 0 || shift is < 0 or > MostShift)
        {
            return decimal.Round(ToDecimal(), places, MidpointRounding.AwayFromZero);
        }

        var unit = Tens[shift];
        var halfAwayFromZero = Math.Sign(Digits) * (unit / 2);
        return Of((Digits + halfAwayFromZero) / unit, places);
    }

    public decimal ToDecimal()
    {
        if (IsSmall)
        {
            return Decimal(Digits, Places);
        }

        if (Box is not decimal number)
        {
            throw Value.NotA("number", present: Bits != 0);
        }

        return number;
    }

    public override bool Equals(object? obj) => obj is Exact other && this == other;

    public override int GetHashCode() => ToDecimal().GetHashCode();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool AreSmall(Exact a, Exact b) => (a.Bits & b.Bits & Small) != 0;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Exact Of(long digits, int places)
    {
        if (Math.Abs(digits) >> DigitBits != 0)
        {
            return Decimal(digits, places);
        }

        return new Exact((digits << DigitsShift) + Small + places, null);
    }

    private static decimal Decimal(long digits, int places)
    {
        var size = Math.Abs(digits);
        return new decimal(lo: (int)size, mid: (int)(size >> 32), hi: 0, isNegative: digits < 0, (byte)places);
    }

    /// <summary>Apart, so that the quick paths need no room for a decimal.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Exact Slowly(Exact a, Exact b, Func<decimal, decimal, decimal> operation) =>
        operation(a.ToDecimal(), b.ToDecimal());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CompareSlowly(Exact a, Exact b) => a.ToDecimal().CompareTo(b.ToDecimal());

    /// <summary>
    /// The digits of both, at the greater of their places. False if that needs <see cref="decimal"/>.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Align(Exact a, Exact b, out long x, out long y)
    {
        x = a.Digits;
        y = b.Digits;
        var shift = a.Places - b.Places;
        if (!AreSmall(a, b) || shift is < -MostShift or > MostShift)
        {
            return false;
        }

        if (shift > 0)
        {
            y *= Tens[shift];
        }
        else
        {
            x *= Tens[-shift];
        }

        return true;
    }
}
