namespace Pensions.Rules.Values;

/// <summary>How a number is shown. It never changes the arithmetic.</summary>
internal enum Unit
{
    Plain,
    Money,
    Percent,
}
