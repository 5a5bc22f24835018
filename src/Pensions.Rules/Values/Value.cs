using System.Runtime.CompilerServices;

namespace Pensions.Rules.Values;

/// <summary>
/// A number, date, yes/no, text, list or record, in two words; by default, absent. Its <see cref="DataType"/> is
/// known when the workflow is compiled. Reading it as the wrong kind, or when absent, throws: nothing is ever nil by accident.
/// </summary>
internal readonly struct Value : IEquatable<Value>, IComparable<Value>
{
    private const byte Referred = 1,
        Day = 2,
        No = 3,
        Yes = 4;

    /// <summary>The low byte says which kind it is. A number's are those of its <see cref="Values.Exact"/>.</summary>
    private readonly long bits;
    private readonly object? referred;

    public Value(Exact number) => (bits, referred) = (number.Bits, number.Box);

    public Value(LocalDate date) => bits = ((long)Unsafe.BitCast<LocalDate, int>(date) << 8) | Day;

    public Value(bool yes) => bits = yes ? Yes : No;

    public Value(string text) => (bits, referred) = (Referred, text);

    /// <summary>A list's items, or a record's fields in the order of its type.</summary>
    public Value(Value[] items) => (bits, referred) = (Referred, items);

    public bool IsPresent => bits != 0;

    public bool IsNumber => (bits & (Exact.Small | Exact.Boxed)) != 0;

    public bool IsDate => (byte)bits == Day;

    /// <summary>If this is not a number, any sum or comparison with it throws.</summary>
    public Exact Exact => new(bits, referred);

    public decimal Number => Exact.ToDecimal();

    public LocalDate Date => IsDate ? Unsafe.BitCast<int, LocalDate>((int)(bits >> 8)) : throw NotA("date", IsPresent);

    public bool YesNo => bits is Yes or No ? bits == Yes : throw NotA("yes or no", IsPresent);

    public string Text => referred as string ?? throw NotA("text", IsPresent);

    public Value[] Items => referred as Value[] ?? throw NotA("list or record", IsPresent);

    public bool Equals(Value other) =>
        IsNumber ? other.IsNumber && Exact == other.Exact
        : referred is Value[] items ? other.referred is Value[] others && items.SequenceEqual(others)
        : bits == other.bits && Equals(referred, other.referred);

    public override bool Equals(object? obj) => obj is Value other && Equals(other);

    public override int GetHashCode() =>
        IsNumber ? Exact.GetHashCode()
        : referred is Value[] items ? items.Length
        : HashCode.Combine(bits, referred);

    public int CompareTo(Value other) =>
        IsNumber ? Math.Sign(Exact.Compare(Exact, other.Exact))
        : IsDate ? Date.CompareTo(other.Date)
        : string.CompareOrdinal(Text, other.Text);

    public static InvalidOperationException NotA(string kind, bool present) =>
        new(present ? $"A value is not a {kind}." : "A value that is absent was used.");
}
