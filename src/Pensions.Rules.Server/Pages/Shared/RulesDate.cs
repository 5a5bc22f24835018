namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>Which date's rules a page shows, and when other rules take over.</summary>
/// <param name="Path">The page's address, without a date.</param>
/// <param name="On">Null for today.</param>
internal sealed record RulesDate(string Path, LocalDate? On, LocalDate? NextReleaseFrom)
{
    /// <summary>The first date of the release that is shown, if the page shows only one.</summary>
    public LocalDate? ShownFrom { get; init; }

    /// <summary>Null where the page is simply today's.</summary>
    public string? Caution
    {
        get
        {
            if (On is not { } on)
            {
                return null;
            }

            return on < ShownFrom
                ? Sentences.NoRules(on, ShownFrom.Value)
                : $"This follows the rules in force on {Display.Date(on)}.";
        }
    }

    public string NextPath => OnDate.AddTo(Path, NextReleaseFrom);
}
