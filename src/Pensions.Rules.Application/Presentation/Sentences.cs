namespace Pensions.Rules.Application.Presentation;

/// <summary>What reports come to, in the sentences that the command line and the pages share.</summary>
public static class Sentences
{
    private const int MostDraftsNamed = 5;
    private const string AgainstItsDate = "The old figures are from what it would replace.";

    /// <summary>The label of the figure that a result leads with, or a word for there being none.</summary>
    public static string LeadLabel(CalculationResult result)
    {
        if (result.Headline is { } figure)
        {
            return figure.Label;
        }

        return result.IsErased ? "Erased" : "No figure";
    }

    /// <summary>The figure that a result leads with, or why there is none.</summary>
    public static string LeadValue(CalculationResult result)
    {
        if (result.Headline is { } figure)
        {
            return figure.Value.ToString();
        }

        if (result.IsErased)
        {
            return "the outcome was " + result.Outcome.Name();
        }

        return result.Outcome switch
        {
            Outcome.Refer => "refer the case",
            Outcome.NotPermitted => "not permitted",
            Outcome.NotApplicable => "not applicable",
            Outcome.NoFactors => "no factors apply",
            _ => "the inputs are invalid",
        };
    }

    /// <summary>That other rules are coming, by their date alone.</summary>
    public static string NextRelease(LocalDate from) => $"New rules take effect on {Show.Date(from)}.";

    /// <summary>That what is described does not apply on the date that was asked for.</summary>
    public static string NoRules(LocalDate on, LocalDate firstFrom) =>
        $"No rules are in force on {Show.Date(on)}. These are the first, from {Show.Date(firstFrom)}.";

    /// <summary>An output as it was.</summary>
    public static string Old(OutputChange change) => Side(change, change.Old);

    /// <summary>An output as it becomes.</summary>
    public static string New(OutputChange change) => Side(change, change.New);

    /// <summary>By how much an output moves, with its sign. Null if it does not, or is no number.</summary>
    public static string? Difference(OutputChange change)
    {
        if (change.Difference is not { } difference || difference == 0)
        {
            return null;
        }

        if (change.IsMoney)
        {
            return Display.SignedMoney(difference);
        }

        return difference > 0 ? "+" + Show.Number(difference) : Show.Number(difference);
    }

    /// <summary>How one case's answer changes.</summary>
    public static string Of(CaseChange change)
    {
        if (change.State == CaseState.Erased)
        {
            return "not known";
        }

        if (change.OldOutcome != change.NewOutcome)
        {
            return $"{change.OldOutcome.Name()} becomes {change.NewOutcome.Name()}";
        }

        var moves = change.WorthShowing().Select(output => $"{output.Output} {Old(output)} to {New(output)}");
        return string.Join("; ", moves.DefaultIfEmpty("the same answer"));
    }

    /// <summary>Who, when and why. Null if it has not happened.</summary>
    public static string? Of(Act? act)
    {
        if (act is null)
        {
            return null;
        }

        var whoAndWhen = $"{act.By}, {Display.Time(act.At)}";
        return act.Reason is null ? whoAndWhen : $"{whoAndWhen}: {act.Reason}";
    }

    /// <summary>How many cases would change, and which were tried.</summary>
    public static string Of(ImpactReport impact)
    {
        var totals = impact.Totals;
        if (totals.Checked == 0)
        {
            return "There is no case to try it on. Give it a file of cases.";
        }

        var changed = $"{Show.Count(totals.Changed)} of {Show.Count(totals.Checked, "case")}";
        return $"{changed} would change{EachWay(totals)}. {CasesTried(impact)}{DraftsTried(impact)}";
    }

    /// <summary>How many recorded cases a release changes.</summary>
    public static string Of(AffectedReport report)
    {
        var cases = Show.Count(report.Totals.Changed, "recorded case");
        var subject = report.Releases is { } several
            ? $"Together, the {Show.Count(several.Count)} releases change"
            : $"Release {report.Release} changes";
        var basis =
            report.Totals.Changed == 0
                ? ""
                : " That is from each recorded answer to today's, so it takes in any other change since.";
        return $"{subject} the answer of {cases}{EachWay(report.Totals)}.{basis}";
    }

    /// <summary>How many recorded cases keep their answer, but would now be given a check.</summary>
    public static string Of(QuestionedCases questioned)
    {
        var cases = Show.Count(questioned.Count, "other case");
        var isCutShort = questioned.Records.Count < questioned.Count;
        var listed = isCutShort ? $" The first {Show.Count(questioned.Records.Count)} are listed." : "";
        return $"{cases} would now be given a check, though the answer is the same.{listed}";
    }

    /// <summary>Whether the answer changed, and why.</summary>
    public static string Of(Recalculation recalculation)
    {
        var causes = string.Join(" and ", recalculation.Causes.Select(InWords));
        var answer = recalculation.Changed
            ? $"The answer has changed, because of {causes}."
            : "The answer is the same.";
        var oldReference = recalculation.Old.Reference;
        var newReference = recalculation.New.Reference;
        return oldReference == newReference
            ? answer
            : $"{answer} The reference was {oldReference ?? "empty"}, and is now {newReference ?? "empty"}.";
    }

    /// <summary>How many records were replayed, and how many differ.</summary>
    public static string Of(ReplayReport report)
    {
        var verdict = report.Differ switch
        {
            0 => "every step is the same",
            1 => "1 differs",
            _ => $"{Show.Count(report.Differ)} differ",
        };
        var erased = report.Erased == 0 ? "" : $" {Show.Count(report.Erased, "erased record")} could not be replayed.";
        return $"{Show.Count(report.Checked, "record")} replayed: {verdict}.{erased}";
    }

    /// <summary>Where a replay first parts from its record.</summary>
    public static string Of(ReplayDifference difference) =>
        $"First difference: {difference.Step}. "
        + $"Recorded by version {difference.RecordedEngine ?? "unknown"}: {difference.Recorded ?? "nothing"}. "
        + $"Replayed by version {difference.ReplayedEngine}: {difference.Replayed ?? "nothing"}";

    /// <summary>Whether the record is whole, and what that does and does not show.</summary>
    public static string Of(VerifyReport report)
    {
        if (report.FirstBad is { OtherStore: not null } mismatch)
        {
            return mismatch.Problem;
        }

        if (report.FirstBad is { } flaw)
        {
            return $"The record is not whole. {PlaceOf(flaw)}{flaw.Problem}";
        }

        var records = $"{Show.Count(report.Records, "record")} ({Show.Count(report.Erased)} erased)";
        var reach =
            report.Checkpoints > 0
                ? "It agrees with the checkpoint or receipt."
                : "Without a checkpoint or a receipt, this cannot show that it was not cut short or rewritten whole.";
        var releases = Show.Count(report.Releases, "release");
        return $"The record is whole: {Show.Count(report.Entries)} entries, with {records} and {releases}. {reach}";
    }

    /// <summary>A net figure alone would hide what is owed to some members behind what is owed by others.</summary>
    private static string EachWay(ChangeTotals totals)
    {
        if (totals.Changed == 0)
        {
            return "";
        }

        if (totals is not { Increases: { } increases, Decreases: { } decreases })
        {
            return $", by {Display.SignedMoney(totals.Difference)} net";
        }

        return $": the main figures rise by {Show.Money(increases)} and fall by {Show.Money(decreases)}";
    }

    /// <summary>A job's stored report has lost its values' types, but says which are money.</summary>
    private static string Side(OutputChange change, ResultValue? side)
    {
        if (side is null)
        {
            return "none";
        }

        return change.IsMoney ? Show.Money(side.Number) : side.ToString();
    }

    private static string CasesTried(ImpactReport impact) =>
        impact.Basis switch
        {
            ImpactBasis.Governed when impact.Releases is not null =>
                "These are the recorded cases that any of the releases would govern.",
            ImpactBasis.Governed => "These are the recorded cases that it would govern.",
            ImpactBasis.Recent => "It would govern no recorded case, so the latest were tried as if it did. "
                + AgainstItsDate,
            ImpactBasis.Examples =>
                "There is no recorded case to try, so the worked examples were tried as if it governed them. "
                    + AgainstItsDate,
            _ when impact.Invalid == 0 => "These are the cases in the file.",
            _ => $"These are the cases in the file, without {Show.Count(impact.Invalid)} that are invalid.",
        };

    private static string DraftsTried(ImpactReport impact) =>
        impact.WithDrafts switch
        {
            null or [] => "",
            [var only] => $" It was tried as if draft {only} were approved with it.",
            { Count: > MostDraftsNamed } many =>
                $" It was tried as if {Show.Count(many.Count)} other drafts were approved with it.",
            _ => $" It was tried as if drafts {string.Join(" and ", impact.WithDrafts)} were approved with it.",
        };

    private static string InWords(ChangeCause cause) =>
        cause switch
        {
            ChangeCause.Suspension => "a suspension",
            ChangeCause.Engine => "a change in this program",
            _ => "the " + cause.Name(),
        };

    private static string PlaceOf(Flaw flaw)
    {
        if (flaw.Position is not { } position)
        {
            return "";
        }

        var record = flaw.Id is null ? "" : $" (record {flaw.Id})";
        return $"The first bad entry is {position}{record}. ";
    }
}
