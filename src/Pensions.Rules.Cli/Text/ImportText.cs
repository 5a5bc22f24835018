namespace Pensions.Rules.Cli.Text;

/// <summary>What an import did, as text.</summary>
internal static class ImportText
{
    /// <summary>An export brings many releases that a store has already, so of several those get a line each.</summary>
    public static void Write(Page page, ReleaseReport report)
    {
        List<ReleaseReport> all = [report, .. report.Others ?? []];
        var inForce = all.Count > 1 ? all.FindAll(release => release.Unchanged == true && !IsDraft(release)) : [];
        if (inForce.Count > 0)
        {
            WriteInForce(page, inForce, areAll: inForce.Count == all.Count);
        }

        if (all.Except(inForce).ToList() is [var first, .. var others])
        {
            ReleaseText.Write(page, first with { Others = others });
        }

        WriteLeftOut(page, report.LeftOut);
    }

    public static void WriteLeftOut(Page page, IReadOnlyList<LeftOut>? leftOut) =>
        page.Section("Left out", (leftOut ?? []).Select(each => each.ToString()).ToList());

    private static bool IsDraft(ReleaseReport release) => release.Status == ReleaseStatus.Draft;

    private static void WriteInForce(Page page, List<ReleaseReport> releases, bool areAll)
    {
        var table = new Table();
        foreach (var release in releases)
        {
            table.Add(release.Id.Value, release.Kind.Name(), release.Name, Display.Iso(release.EffectiveFrom));
        }

        var store = $"store {releases[0].Store}";
        page.Line(
            areAll ? $"Nothing has changed: the {store} has them all already." : $"The {store} has these already."
        );
        page.Table(table);
        if (!areAll)
        {
            page.Line();
        }
    }
}
