using System.Diagnostics.CodeAnalysis;

namespace Pensions.Rules.Application.Releases;

/// <summary>Who did something, when and why.</summary>
/// <param name="By">The person, and their key's name where that differs.</param>
/// <param name="At">When it entered the ledger.</param>
/// <param name="Reason">Null where none was needed.</param>
public sealed record Act(string By, Instant At, string? Reason)
{
    [return: NotNullIfNotNull(nameof(change))]
    internal static Act? Of(StoredChange? change) =>
        change is null ? null : new Act(change.By.ToString(), change.At, change.Reason);
}
