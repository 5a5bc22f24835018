namespace Pensions.Rules.Server.Pages.Factors;

/// <summary>A page that shows one table or constant.</summary>
internal abstract class FactorPage : SitePage
{
    public FactorReport Report { get; protected set; } = null!;

    public override string Title => Report.Title is null ? Report.Table : $"{Report.Table}: {Report.Title}";

    public override string Caption => Report.Set;

    /// <summary>Null for a constant, and for a table that is not in force.</summary>
    public GridView? Grid =>
        Report.Grid is { } table ? new GridView(table) { MarkedRow = Report.Row, MarkedColumn = Report.Column } : null;

    public IEnumerable<Fact> FactsOf(ReleaseUsed release) =>
        [
            new("Release", $"{release.Id}, from {Display.Date(release.EffectiveFrom)}"),
            new("Approved by", release.ApprovedBy ?? "Not approved"),
            new("Source", Report.Source),
            new("Review after", Report.ReviewAfter is { } date ? Display.Date(date) : null),
        ];
}
