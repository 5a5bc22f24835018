namespace Pensions.Rules.Definitions;

/// <summary>What an input's <c>type</c> may be.</summary>
internal enum InputType
{
    Money,
    Number,
    Percent,
    Date,
    YesNo,
    Choice,
    Text,
    List,
}

/// <summary>Input types as workflows spell them.</summary>
internal static class InputTypeNames
{
    /// <summary>In the order of <see cref="InputType"/>.</summary>
    public static readonly string[] All = ["money", "number", "percent", "date", "yes-no", "choice", "text", "list"];

    /// <summary>A field of a list cannot itself be a list.</summary>
    public static readonly string[] OfFields = All[..^1];

    public static string Name(this InputType type) => All[(int)type];
}
