using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Pensions.Rules.Values;

/// <summary>
/// A number, date, yes/no, text, list or record, without boxing; by default, absent. Its <see cref="DataType"/> is
/// known when the workflow is compiled. Reading it as the wrong kind, or when absent, throws: nothing is ever nil by accident.
/// </summary>
internal readonly struct Value : IEquatable<Value>, IComparable<Value>
{
    private static readonly object NumberTag = new(), DateTag = new(), YesTag = new(), NoTag = new();

    public static readonly Value Nil = new(0m);

    private readonly object? tag;
    private readonly Payload payload;

    public Value(decimal number) => (tag, payload.Number) = (NumberTag, number);

    public Value(LocalDate date) => (tag, payload.Date) = (DateTag, date);

    public Value(bool yes) => tag = yes ? YesTag : NoTag;

    public Value(string text) => tag = text;

    /// <summary>A list's items, or a record's fields in the order of its type.</summary>
    public Value(Value[] items) => tag = items;

    public bool IsPresent => tag is not null;

    public bool IsNumber => tag == NumberTag;

    public bool IsDate => tag == DateTag;

    public decimal Number
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (tag != NumberTag) FailAs("number");
            return payload.Number;
        }
    }

    public LocalDate Date => tag == DateTag ? payload.Date : throw NotA("date");

    public bool YesNo => tag == YesTag || (tag == NoTag ? false : throw NotA("yes or no"));

    public string Text => tag as string ?? throw NotA("text");

    public Value[] Items => tag as Value[] ?? throw NotA("list or record");

    public bool Equals(Value other) =>
        IsNumber ? other.IsNumber && Number == other.Number
        : IsDate ? other.IsDate && Date == other.Date
        : tag is Value[] items ? other.tag is Value[] others && items.SequenceEqual(others)
        : Equals(tag, other.tag);

    public override bool Equals(object? obj) => obj is Value other && Equals(other);

    public override int GetHashCode() => IsNumber ? Number.GetHashCode() : IsDate ? Date.GetHashCode() : tag is Value[] items ? items.Length : tag?.GetHashCode() ?? 0;

    public int CompareTo(Value other) => IsNumber ? Number.CompareTo(other.Number) : IsDate ? Date.CompareTo(other.Date) : string.CompareOrdinal(Text, other.Text);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FailAs(string kind) => throw NotA(kind);

    private InvalidOperationException NotA(string kind) => new(IsPresent ? $"A value is not a {kind}." : "A value that is absent was used.");

    [StructLayout(LayoutKind.Explicit)]
    private struct Payload
    {
        [FieldOffset(0)] public decimal Number;
        [FieldOffset(0)] public LocalDate Date;
    }
}
