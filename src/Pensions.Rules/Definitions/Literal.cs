namespace Pensions.Rules.Definitions;

/// <summary>How a value was written in JSON, which decides how it is read.</summary>
internal enum LiteralForm
{
    /// <summary>To be read as a user's typing would be.</summary>
    Text,

    /// <summary>A JSON number, whose text is exact and has no separators.</summary>
    Number,

    EmptyList,
}

/// <summary>A value that a workflow gives to an input, before it is read as the input's type.</summary>
internal sealed record Literal(string Text, LiteralForm Form);
