namespace Pensions.Rules.Cli.Text;

/// <summary>Releases and lists of them, as text.</summary>
internal static class ReleaseText
{
    /// <summary>Drafts that were imported together may need each other, so one command approves them all.</summary>
    public static void Write(Page page, ReleaseReport release)
    {
        List<ReleaseReport> all = [release, .. release.Others ?? []];
        var waiting = all.FindAll(each => each.IsWaiting());
        WriteOne(page, release);
        foreach (var other in release.Others ?? [])
        {
            page.Line();
            WriteOne(page, other);
        }

        if (release.IsUpgradeDraft())
        {
            page.Line($"It is one of the drafts of an upgrade. {Remedies.ReviewUpgrade}");
        }
        else if (waiting.Count > 0)
        {
            page.Line(HowToApprove(waiting));
        }
    }

    public static void Write(Page page, ReleaseList list)
    {
        var releases = new Table("Id", "Kind", "Name", "From", "Status");
        foreach (var release in list.Releases)
        {
            releases.Add(
                release.Id.Value,
                release.Kind.Name(),
                release.Name,
                Display.Iso(release.EffectiveFrom),
                StatusOf(release)
            );
        }

        var suspensions = new Table();
        foreach (var suspension in list.Suspensions)
        {
            suspensions.Add(
                suspension.Calculation,
                Display.Iso(suspension.From),
                suspension.Status.Name(),
                suspension.Reason
            );
        }

        if (!releases.IsEmpty)
        {
            page.Table(releases);
        }
        else if (suspensions.IsEmpty)
        {
            page.Line("There are none.");
        }

        page.Section("Suspensions", suspensions);
        var fromUpgrade = list.Releases.Count(release => release.IsUpgradeDraft());
        if (fromUpgrade > 0)
        {
            page.Heading($"An upgrade brought {Display.Count(fromUpgrade)} of the drafts. {Remedies.ReviewUpgrade}");
        }
    }

    private static string StatusOf(ReleaseReport release) =>
        ConfirmationSentences.Mark(release) is { } mark ? $"{release.Status.Name()}, {mark}" : release.Status.Name();

    private static Table Facts(ReleaseReport release)
    {
        var facts = new Table();
        facts.AddFact("Holds", release.Items.Count == 0 ? null : string.Join(", ", release.Items));
        facts.AddFact("Source", release.Source);
        facts.AddFact("SHA-256", release.Sha256);
        facts.AddFact("Imported", Sentences.Of(release.Imported));
        facts.AddFact("Approved", Sentences.Of(release.Approved));
        facts.AddFact("Rejected", Sentences.Of(release.Rejected));
        facts.AddFact("Withdrawal asked", Sentences.Of(release.WithdrawalRequested));
        facts.AddFact("Withdrawn", Sentences.Of(release.Withdrawn));
        return facts;
    }

    private static Table Constants(ReleaseReport release)
    {
        var constants = new Table { FigureColumns = [1] };
        foreach (var constant in release.Constants)
        {
            constants.Add(constant.Name, constant.Value.Words, constant.Label);
        }

        return constants;
    }

    private static void WriteOne(Page page, ReleaseReport release)
    {
        if (release.Unchanged == true)
        {
            var standing = release.Status == ReleaseStatus.Draft ? "waiting" : "in force";
            page.Line($"Nothing has changed: this content is already {standing} for that date.");
        }

        var from = Display.Date(release.EffectiveFrom);
        page.Line($"Release {release.Id}: {release.Kind.Name()} {release.Name}, from {from} ({StatusOf(release)})");
        page.Table(Facts(release));
        page.Section("Constants", Constants(release));
        page.Section(ConfirmationSentences.Heading, ConfirmationSentences.Of(release));
        page.Section(release.Approved is null ? "Findings" : "Warnings accepted", release.Findings ?? []);
        if (release.Status == ReleaseStatus.Draft)
        {
            var id = release.Id;
            page.Heading($"See what it changes with 'pensions release diff {id}' and 'pensions release impact {id}'.");
        }
    }

    private static string HowToApprove(List<ReleaseReport> waiting)
    {
        var subject = waiting.Count == 1 ? "It waits" : "They wait";
        var ids = string.Join(' ', waiting.Select(release => release.Id));
        var hasWarnings = waiting.Exists(release => release is { Status: ReleaseStatus.Draft, Findings: [_, ..] });
        var acceptance = hasWarnings ? " --accept-warnings REASON" : "";
        return $"{subject} for a second person to run: pensions release approve {ids}{acceptance}";
    }
}
