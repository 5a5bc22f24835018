namespace Pensions.Rules.Values;

/// <summary>The sorts of value. Money and percentages are numbers, with a <see cref="Unit"/>.</summary>
internal enum Kind
{
    Number,
    Date,
    YesNo,
    Text,
    List,
    Record,
}
