namespace Pensions.Rules.Server.Pages.Shared;

/// <summary>Which date's rules a page shows, and when other rules take over.</summary>
/// <param name="Path">The page's address, without a date.</param>
/// <param name="On">Null for today.</param>
internal sealed record RulesDate(string Path, LocalDate? On, LocalDate? NextReleaseFrom)
{
    public string NextPath => OnDate.AddTo(Path, NextReleaseFrom);
}
