using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Application.Comparing;
using Pensions.Rules.Application.Releasing;

namespace Pensions.Rules.Application;

/// <summary>Sentences that the command line and the pages share.</summary>
internal static class Words
{
    public static string Signed(decimal amount) => (amount > 0 ? "+" : "") + Show.Money(amount);

    /// <summary>The figure that a result leads with, or why there is none.</summary>
    public static (string Label, string Value) Lead(CalculationResult result) =>
        (
            result.Figures.FirstOrDefault(figure => figure.Name == result.Headline)
            ?? result.Figures.ElementAtOrDefault(0)
        )
            is { } figure
            ? (figure.Label, figure.Value.ToString())
        : result.IsErased ? ("Erased", "the outcome was " + result.Outcome.Name())
        : (
            "No figure",
            result.Outcome switch
            {
                Outcome.Refer => "refer the case",
                Outcome.NotPermitted => "not permitted",
                Outcome.NotApplicable => "not applicable",
                Outcome.NoFactors => "no factors apply",
                _ => "the inputs are invalid",
            }
        );

    /// <summary>A value in lines: one for each item of a list.</summary>
    public static string[] Lines(ResultValue value) =>
        value.Type.Item is { } item && value.Value.Items.Length > 0
            ? [.. value.Value.Items.Select(part => ValueFormat.Words(part, item))]
            : [value.ToString()];

    /// <summary>A stored report has lost its values' types, but says which are money.</summary>
    public static string Of(OutputChange change, ResultValue? side) =>
        side is null ? "none"
        : change.IsMoney ? Show.Money(side.Number)
        : side.ToString();

    public static string? Difference(OutputChange change) =>
        change.Difference is not ({ } difference and not 0) ? null
        : change.IsMoney ? Signed(difference)
        : (difference > 0 ? "+" : "") + Show.Number(difference);

    public static string Of(CaseChange change) =>
        change.OldOutcome != change.NewOutcome
            ? $"{change.OldOutcome} becomes {change.NewOutcome}"
            : string.Join(
                "; ",
                change
                    .WorthShowing()
                    .Select(output => $"{output.Output} {Of(output, output.Old)} to {Of(output, output.New)}")
            );

    public static string? Of(Act? act) =>
        act is null ? null : $"{act.By}, {LedgerTime.Words(act.At)}{(act.Reason is null ? "" : ": " + act.Reason)}";

    public static string Of(ImpactReport impact) =>
        impact.Totals.Checked == 0
            ? "There is no case to try it on. Give it a file of cases."
            : $"{Show.Count(impact.Totals.Changed)} of {Show.Count(impact.Totals.Checked, "case")} would change, by {Signed(impact.Totals.Difference)} in all. "
                + impact.Basis switch
                {
                    "governed" => "These are the recorded cases that it would govern.",
                    "recent" => "It would govern no recorded case, so the latest were tried as if it did.",
                    "examples" =>
                        "There is no recorded case to try, so the worked examples were tried as if it governed them.",
                    _ =>
                        $"These are the cases in the file{(impact.Invalid == 0 ? "" : $", without {Show.Count(impact.Invalid)} that are invalid")}.",
                };

    public static string Of(AffectedReport report) =>
        $"Release {report.Release} changes the answer of {Show.Count(report.Totals.Changed, "recorded case")}, by {Signed(report.Totals.Difference)} in all.";

    public static string Of(Recalculation done) =>
        !done.Changed
            ? "The answer is the same."
            : $"The answer has changed, because of {string.Join(" and ", done.Causes.Select(cause => cause switch { "suspension" => "a suspension", "engine" => "a change in this program", _ => "the " + cause }))}.";

    public static string Of(ReplayReport report) =>
        $"{Show.Count(report.Checked, "record")} replayed: {(report.Differ == 0 ? "every step is the same" : $"{Show.Count(report.Differ)} {(report.Differ == 1 ? "differs" : "differ")}")}."
        + (report.Erased == 0 ? "" : $" {Show.Count(report.Erased, "erased record")} could not be replayed.");

    public static string Of(ReplayDifference difference) =>
        $"First difference: {difference.Step}. Recorded by version {difference.RecordedEngine ?? "unknown"}: {difference.Recorded ?? "nothing"}. Replayed by version {difference.ReplayedEngine}: {difference.Replayed ?? "nothing"}";

    public static string Of(VerifyReport report) =>
        report.FirstBad is { } flaw
            ? $"The record is not whole. {(flaw.Position is { } position ? $"The first bad entry is {position}{(flaw.Id is null ? "" : $" (record {flaw.Id})")}. " : "")}{flaw.Problem}"
            : $"The record is whole: {Show.Count(report.Entries)} entries, with {Show.Count(report.Records, "record")} ({Show.Count(report.Erased)} erased) and {Show.Count(report.Releases, "release")}. "
                + (
                    report.Checkpoints > 0
                        ? "It agrees with the checkpoint or receipt."
                        : "Without a checkpoint or a receipt, this cannot show that it was not cut short or rewritten whole."
                );
}
