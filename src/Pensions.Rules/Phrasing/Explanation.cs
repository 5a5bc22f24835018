namespace Pensions.Rules.Phrasing;

/// <summary>What can be said of one line of the working only while its case is being worked.</summary>
/// <param name="Worked">Its sum, or why its condition came out as it did.</param>
internal readonly record struct Explanation(string? Worked)
{
    /// <summary>For a turn, its heading with labels for any choices in it.</summary>
    public string? Heading { get; init; }

    /// <summary>It is an amount that a sheet has shown already, or a nil that comes of nothing but nils.</summary>
    public bool AddsNothing { get; init; }

    /// <summary>It is a stop that a caller dealt with.</summary>
    public bool IsHandled { get; init; }
}
