using Pensions.Rules.Factors;
using Pensions.Rules.Values;

namespace Pensions.Rules.Definitions;

/// <summary>One entry of a workflow's <c>factorSets</c>.</summary>
/// <param name="Alias">The short name by which the workflow knows the set.</param>
internal sealed record FactorSetDefinition(string Alias, string Set)
{
    /// <summary>Null for the short form, which is only the set's name.</summary>
    public WrittenPart? Written { get; init; }

    /// <summary>It names no set, so each caller must give one.</summary>
    public bool IsOpen => Set == "";

    /// <summary>The date input or step at which the set is read, in place of the effective date.</summary>
    public string? AsAt { get; init; }

    /// <summary>The constants that are not plain numbers.</summary>
    public IReadOnlyDictionary<string, DataType> ConstantTypes { get; init; } = new Dictionary<string, DataType>();

    /// <summary>The tables that no release need supply.</summary>
    public IReadOnlyList<OptionalTable> OptionalTables { get; init; } = [];

    /// <summary>What its tables and constants must look like.</summary>
    public IReadOnlyList<Expectation> Expects { get; init; } = [];

    public Expectation[] ExpectationsOf(string item) => [.. Expects.Where(expectation => expectation.Item == item)];

    /// <summary>The same, with each expectation marked as this workflow's.</summary>
    public FactorSetDefinition StatedBy(string workflow) =>
        this with
        {
            Expects = [.. Expects.Select(expectation => expectation with { Workflow = workflow })],
        };
}

internal sealed record OptionalTable(string Name, KeyKind Key);
