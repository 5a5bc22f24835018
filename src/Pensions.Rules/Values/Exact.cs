using System.Runtime.CompilerServices;

namespace Pensions.Rules.Values;

/// <summary>
/// A <see cref="decimal"/> that is quick to copy, add and compare. Nearly every amount and factor has few enough digits to
/// be held with its places in one <see cref="long"/>. Any other number, and any sum that might not fit, is left to
/// <see cref="decimal"/> itself. Either way the result has the same digits and places that <see cref="decimal"/> gives.
/// </summary>
/// <param name="bits">A low byte of the places, with <see cref="Small"/> or <see cref="Boxed"/>. Above it, a small number's digits.</param>
internal readonly struct Exact(long bits, object? box)
{
    public const long Small = 0x80,
        Boxed = 0x40;

    /// <summary>Digits below 2^47 can be given four more places, and then added, without overflow.</summary>
    private const int DigitBits = 47,
        MostShift = 4,
        MostPlaces = 28;

    public readonly long Bits = bits;
    public readonly object? Box = box;

    public int Places => (int)(Bits & (Boxed - 1));

    private long Digits => Bits >> 8;

    private static ReadOnlySpan<long> Tens => [1, 10, 100, 1000, 10_000];

    public static implicit operator Exact(int whole) => new(((long)whole << 8) | Small, null);

    public static implicit operator Exact(decimal number)
    {
        Span<int> parts = stackalloc int[4];
        decimal.GetBits(number, parts);
        var digits = ((long)parts[1] << 32) | (uint)parts[0];
        return parts[2] == 0 && digits >>> DigitBits == 0
            ? Of(parts[3] < 0 ? -digits : digits, number.Scale)
            : new Exact(Boxed + number.Scale, number);
    }

    public static Exact operator +(Exact a, Exact b) =>
        Align(a, b, out var x, out var y) ? Of(x + y, Math.Max(a.Places, b.Places)) : Slowly(a, b, decimal.Add);

    public static Exact operator -(Exact a, Exact b) =>
        Align(a, b, out var x, out var y) ? Of(x - y, Math.Max(a.Places, b.Places)) : Slowly(a, b, decimal.Subtract);

    public static Exact operator *(Exact a, Exact b) =>
        (a.Bits & b.Bits & Small) != 0
        && a.Digits == (int)a.Digits
        && b.Digits == (int)b.Digits
        && a.Places + b.Places <= MostPlaces
            ? Of(a.Digits * b.Digits, a.Places + b.Places)
            : Slowly(a, b, decimal.Multiply);

    public static Exact operator /(Exact a, Exact b) => Slowly(a, b, decimal.Divide);

    public static Exact operator %(Exact a, Exact b) =>
        a.IsInt(out var x) && b.IsInt(out var y) && y > 0 ? x % y : Slowly(a, b, decimal.Remainder);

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
    public bool IsInt(out int whole) => (whole = (int)(Bits >> 8)) == Bits >> 8 && (byte)Bits == Small;

    /// <summary>A half rounds away from zero. Places are never added.</summary>
    public Exact Round(int places)
    {
        var shift = Places - places;
        if ((Bits & Small) == 0 || places < 0 || shift is < 0 or > MostShift)
            return decimal.Round(ToDecimal(), places, MidpointRounding.AwayFromZero);
        return Of((Digits + (Math.Sign(Digits) * (Tens[shift] / 2))) / Tens[shift], places);
    }

    public decimal ToDecimal() =>
        (Bits & Small) != 0 ? Decimal(Digits, Places)
        : Box is decimal number ? number
        : throw Value.NotA("number", present: Bits != 0);

    public override bool Equals(object? obj) => obj is Exact other && this == other;

    public override int GetHashCode() => ToDecimal().GetHashCode();

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Exact Of(long digits, int places) =>
        Math.Abs(digits) >> DigitBits == 0 ? new Exact((digits << 8) + Small + places, null) : Decimal(digits, places);

    private static decimal Decimal(long digits, int places) =>
        new((int)Math.Abs(digits), (int)(Math.Abs(digits) >> 32), 0, digits < 0, (byte)places);

    /// <summary>Apart, so that the quick paths need no room for a decimal.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static Exact Slowly(Exact a, Exact b, Func<decimal, decimal, decimal> operation) =>
        operation(a.ToDecimal(), b.ToDecimal());

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int CompareSlowly(Exact a, Exact b) => a.ToDecimal().CompareTo(b.ToDecimal());

    /// <summary>The digits of both, at the greater of their places. False if that needs <see cref="decimal"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Align(Exact a, Exact b, out long x, out long y)
    {
        var shift = a.Places - b.Places;
        (x, y) = (a.Digits, b.Digits);
        if ((a.Bits & b.Bits & Small) == 0 || shift is < -MostShift or > MostShift)
            return false;
        if (shift > 0)
            y *= Tens[shift];
        else
            x *= Tens[-shift];
        return true;
    }
}
