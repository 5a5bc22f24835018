using Pensions.Rules.Factors;

namespace Pensions.Rules.Releases;

/// <summary>What is in force for one table or constant on one date.</summary>
/// <param name="Release">The release that supplies or withdraws it; null if none has a say.</param>
internal sealed record Provision(string Set, string Item, Release? Release)
{
    public FactorTable? Table { get; } = Release?.Issue.Tables.FirstOrDefault(table => table.Name == Item);

    public Constant? Constant { get; } = Release?.Issue.Constants.FirstOrDefault(constant => constant.Name == Item);

    public bool Exists => Table is not null || Constant is not null;
}
