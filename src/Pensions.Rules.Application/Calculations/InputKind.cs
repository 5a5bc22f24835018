namespace Pensions.Rules.Application.Calculations;

/// <summary>What an input holds.</summary>
public enum InputKind
{
    /// <summary>An amount in pounds and pence.</summary>
    Money,

    /// <summary>A plain number.</summary>
    Number,

    /// <summary>A share, where 2% is 0.02.</summary>
    Percent,

    /// <summary>A date.</summary>
    Date,

    /// <summary>Yes or no.</summary>
    YesNo,

    /// <summary>One of a fixed set of texts.</summary>
    Choice,

    /// <summary>Any short text.</summary>
    Text,

    /// <summary>Any number of items, each with the same fields.</summary>
    List,
}
