namespace Pensions.Rules.Values;

internal enum Kind
{
    Number,
    Date,
    YesNo,
    Text,
    List,
    Record,
}
