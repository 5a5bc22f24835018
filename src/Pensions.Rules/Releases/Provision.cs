using Pensions.Rules.Factors;

namespace Pensions.Rules.Releases;

/// <summary>What is in force for one table or constant on one date.</summary>
/// <param name="Release">The release that supplies or withdraws it; null if none has a say.</param>
internal sealed record Provision(string Set, string Item, Release? Release)
{
    private readonly bool isOfUnconfirmedRelease = Release?.Issue.IsUnconfirmed ?? false;

    public FactorTable? Table { get; } = Release?.Issue.Tables.FirstOrDefault(table => table.Name == Item);

    public Constant? Constant { get; } = Release?.Issue.Constants.FirstOrDefault(constant => constant.Name == Item);

    /// <summary>The date asked for, where that is one of the case's own and not the effective date.</summary>
    public LocalDate? AsAt { get; init; }

    public bool Exists => Table is not null || Constant is not null;

    /// <summary>Whether there is a table or a constant, and its figures are second hand.</summary>
    public bool IsUnconfirmed => isOfUnconfirmedRelease && Exists;

    /// <summary>False unless both exist. Labels and trailing zeros make no difference.</summary>
    public bool HasSameFiguresAs(Provision other)
    {
        if (Table is not null && other.Table is not null)
        {
            return Table.HasSameFigures(other.Table);
        }

        return Constant is not null && other.Constant is not null && Constant.Value.Equals(other.Constant.Value);
    }

    /// <summary>Whether this gives at first hand the very figures that the other has at second hand.</summary>
    public bool Confirms(Provision copy) => copy.IsUnconfirmed && !IsUnconfirmed && HasSameFiguresAs(copy);

    /// <summary>The same table or constant, as another release has it.</summary>
    public Provision In(Release other) => new(Set, Item, other);

    /// <summary>
    /// Whether another factor release would have been read in place of this, had it been approved last.
    /// </summary>
    public bool WouldYieldTo(Release other, LocalDate effectiveDate)
    {
        var hasSay = other != Release && other.Name == Set && other.Touches(Item);
        var hasBegun = other.EffectiveFrom <= (AsAt ?? effectiveDate);
        var isNoOlder = Release is null || other.EffectiveFrom >= Release.EffectiveFrom;
        return hasSay && hasBegun && isNoOlder;
    }
}
