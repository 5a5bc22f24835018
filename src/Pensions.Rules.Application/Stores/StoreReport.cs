using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Stores;

/// <summary>What a store is.</summary>
/// <param name="Id">Its id.</param>
/// <param name="Name">Null until a person has given it one.</param>
/// <param name="CreatedAt">The time of its first entry. A copy has that of its original.</param>
/// <param name="Position">Where its ledger ends.</param>
public sealed record StoreReport(string Id, string? Name, Instant CreatedAt, LedgerPosition Position)
{
    /// <summary>Who gave it that name.</summary>
    public Act? Named { get; init; }

    /// <summary>For a test copy, the id of the store that it was copied from.</summary>
    public string? CopiedFrom { get; init; }

    /// <summary>For a test copy, who made it.</summary>
    public Act? Copied { get; init; }

    /// <summary>True for a test copy, whatever it is called. Otherwise null.</summary>
    public bool? TestCopy { get; init; }

    /// <summary>Its path or address, without any password. That is not for the callers of a service to know.</summary>
    [JsonIgnore]
    public string Location { get; init; } = "";

    /// <summary>The labels and values to show, less any that it does not have.</summary>
    public IEnumerable<KeyValuePair<string, string>> Facts()
    {
        yield return new("Id", Id);
        yield return new("Name", Name ?? "It has none yet.");
        if (Named is not null)
        {
            yield return new("Named by", Sentences.Of(Named)!);
        }

        if (Copied is not null)
        {
            yield return new("Test copy", $"Of {CopiedFrom}, made by {Sentences.Of(Copied)}");
        }

        yield return new("Created", Display.Time(CreatedAt));
        yield return new("Ledger entries", Display.Count(Position.Value));
    }
}
