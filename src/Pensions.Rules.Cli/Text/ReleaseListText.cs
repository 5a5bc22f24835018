namespace Pensions.Rules.Cli.Text;

/// <summary>A list of releases and suspensions, as text.</summary>
internal static class ReleaseListText
{
    public static void Write(Page page, ReleaseList list)
    {
        WriteTables(page, list);
        foreach (var resumption in list.Resumptions)
        {
            page.Heading(
                $"The resumption of {resumption.Calculation} was asked for by {Sentences.Of(resumption.Requested)}"
            );
            WriteResumption(page, resumption.Calculation, resumption.Lifts, list.Position, list.Store);
        }

        var fromUpgrade = list.Releases.Count(release => release.IsUpgradeDraft());
        if (fromUpgrade > 0)
        {
            page.Heading($"An upgrade brought {Display.Count(fromUpgrade)} of the drafts. {Remedies.ReviewUpgrade}");
        }

        page.Heading($"Store {list.Store}, at position {list.Position}.");
    }

    public static void WriteTables(Page page, ReleaseList list)
    {
        if (list.Releases.Count > 0)
        {
            page.Table(Releases(list));
        }
        else if (list.Suspensions.Count == 0)
        {
            page.Line("There are none.");
        }

        page.Section("Suspensions", Suspensions(list));
    }

    public static void WriteResumption(
        Page page,
        string calculation,
        IReadOnlyList<SuspensionReport> lifts,
        LedgerPosition? position,
        StoreIdentity? store
    )
    {
        page.Line($"Approving it lifts {Display.Count(lifts.Count, "suspension")}:");
        foreach (var suspension in lifts)
        {
            page.Paragraph(ReleaseSentences.Of(suspension), "  - ");
        }

        var approval = ApprovalCommand.For(calculation, hasWarnings: false, position, store);
        page.Line($"{calculation} stays suspended until a second person runs: {approval}");
    }

    private static Table Releases(ReleaseList list)
    {
        var table = new Table("Id", "Kind", "Name", "From", "Status", "Notes");
        foreach (var release in list.Releases)
        {
            string?[] notes = [ReleaseSentences.Waiting(release), ReleaseSentences.Replaced(release)];
            table.Add(
                release.Id.Value,
                release.Kind.Name(),
                release.Name,
                Display.Iso(release.EffectiveFrom),
                ReleaseText.StatusOf(release),
                string.Join("; ", notes.OfType<string>())
            );
        }

        return table;
    }

    private static Table Suspensions(ReleaseList list)
    {
        var table = new Table();
        foreach (var suspension in list.Suspensions)
        {
            table.Add(
                suspension.Calculation,
                Display.Iso(suspension.From),
                suspension.Status.Name(),
                suspension.Reason,
                ReleaseSentences.ResumptionRejected(suspension) ?? ""
            );
        }

        return table;
    }
}
