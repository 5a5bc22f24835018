namespace Pensions.Rules.Server.Pages.Changes;

/// <summary>Some of a page's changes, as one table.</summary>
/// <param name="Label">What a screen reader calls it.</param>
/// <param name="Changes">Oldest first.</param>
/// <param name="LinksReleases">Whether the reader may open a release.</param>
internal sealed record ChangeTable(string Label, IReadOnlyList<LoggedChange> Changes, bool LinksReleases);
