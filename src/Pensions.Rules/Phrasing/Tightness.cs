namespace Pensions.Rules.Phrasing;

/// <summary>How well a phrase holds together, the loosest first. It decides where brackets are needed.</summary>
internal enum Tightness
{
    /// <summary>It has a comma or ends in a condition, so it would swallow whatever stood beside it.</summary>
    Open,

    Or,
    And,
    Comparison,

    /// <summary>A function in words, such as "the lesser of 1 and 2".</summary>
    Words,

    Sum,

    /// <summary>A product with a division in it, whose last digits depend on the order of working.</summary>
    Quotient,

    Product,

    /// <summary>One value, which starts with a minus sign.</summary>
    Negative,

    /// <summary>One value or name, or anything in brackets.</summary>
    Single,
}
