namespace Pensions.Rules.Cli.Text;

/// <summary>Releases as text, one at a time.</summary>
internal static class ReleaseText
{
    private const string CannotStandAlone = "This cannot be approved by itself. The findings say why.";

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
            WriteNextSteps(page, waiting);
        }
    }

    public static string StatusOf(ReleaseReport release) =>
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
        facts.AddFact("Withdrawal rejected", Sentences.Of(release.WithdrawalRejected));
        facts.AddFact("Withdrawn", Sentences.Of(release.Withdrawn));
        facts.AddFact("Since", ReleaseSentences.Replaced(release));
        facts.AddFact("Store", release.Store?.ToString());
        facts.AddFact("Position", release.Position?.ToString());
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
        page.Section(FindingsHeading(release), release.Findings ?? []);
        if (release.IsWaiting())
        {
            var id = release.Id;
            var subject = release.Status == ReleaseStatus.Draft ? "it" : "its withdrawal";
            page.Heading(
                $"See what {subject} changes with 'pensions release diff {id}' and 'pensions release impact {id}'."
            );
        }
    }

    private static string FindingsHeading(ReleaseReport release)
    {
        if (release.Status == ReleaseStatus.WithdrawalWaiting)
        {
            return "Findings on withdrawing it";
        }

        return release.Approved is null ? "Findings" : "Warnings accepted";
    }

    private static void WriteNextSteps(Page page, List<ReleaseReport> waiting)
    {
        var ids = string.Join(' ', waiting.Select(release => release.Id));
        if (waiting.Exists(release => release.NeedsOtherDraft()))
        {
            page.Line(
                $"This needs the drafts that the findings name. Add their ids to 'pensions release review {ids}'."
            );
            return;
        }

        if (waiting.Count > 1)
        {
            page.Line($"See all that they change together with 'pensions release review {ids}'.");
        }

        page.Line(waiting is [var only] && HasErrors(only) ? CannotStandAlone : HowToApprove(waiting, ids));
    }

    private static bool HasErrors(ReleaseReport release) => release.Findings?.Any(each => each.IsError()) == true;

    private static string HowToApprove(List<ReleaseReport> waiting, string ids)
    {
        var one = waiting[0].Status == ReleaseStatus.Draft ? "It waits" : "Its withdrawal waits";
        var subject = waiting.Count == 1 ? one : "They wait";
        var hasWarnings = waiting.Exists(release => release.Findings is [_, ..]);
        var approval = ApprovalCommand.For(ids, hasWarnings, waiting[0].Position, waiting[0].Store);
        return $"{subject} for a second person to run: {approval}";
    }
}
