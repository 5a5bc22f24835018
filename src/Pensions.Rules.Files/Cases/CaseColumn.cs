using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <summary>What a column can hold: an input, or a field of a list's items.</summary>
/// <param name="List">The list that <paramref name="Input"/> is a field of, if any.</param>
internal sealed record CaseColumn(Input Input, Input? List = null)
{
    /// <summary>Its place in a file's rows, from 0, once it has been found there.</summary>
    public int Index { get; init; }

    /// <summary>The heading that can mean nothing else, such as <c>pay.amount</c>.</summary>
    public string Path => List is null ? Input.Name : $"{List.Name}.{Input.Name}";

    /// <summary>Fields of two lists may be alike in every way, so this asks for the very same input.</summary>
    public bool Holds(Input input) => ReferenceEquals(Input, input);

    /// <summary>Whether it holds this input, or a field of it.</summary>
    public bool Supplies(Input input) => ReferenceEquals(List ?? Input, input);
}
