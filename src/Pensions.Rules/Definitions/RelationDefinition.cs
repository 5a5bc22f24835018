namespace Pensions.Rules.Definitions;

/// <summary>The ways in which one input can be bound by another.</summary>
internal enum RelationKind
{
    NotBefore,
    NotAfter,
    PartOf,
    RequiredWith,
}

/// <summary>A check that an input declares by naming another.</summary>
/// <param name="Field">The field that declares it, such as <c>notBefore</c>.</param>
internal sealed record RelationDefinition(RelationKind Kind, string Field, string Input, string Other)
{
    /// <summary>The condition under which a case is invalid.</summary>
    public string Invalid =>
        Kind switch
        {
            RelationKind.NotBefore => $"has({Input}) and has({Other}) and {Input} < {Other}",
            RelationKind.RequiredWith => $"not has({Input}) and has({Other})",
            _ => $"has({Input}) and has({Other}) and {Input} > {Other}",
        };

    /// <summary>The message for such a case, with its expressions in braces.</summary>
    public string Message(string otherLabel)
    {
        // A brace in the label would be taken for the start of an expression.
        var label = otherLabel.Replace('{', '(').Replace('}', ')');
        var own = "{" + Input + "}";
        var other = "{" + Other + "}";
        return Kind switch
        {
            RelationKind.NotBefore => $"{own} is before '{label}', {other}.",
            RelationKind.NotAfter => $"{own} is after '{label}', {other}.",
            RelationKind.PartOf => $"{own} is more than '{label}', {other}, of which it is a part.",
            _ => $"This is needed when '{label}' is given.",
        };
    }
}
