using Pensions.Rules.Application.Auditing;
using Pensions.Rules.Application.Comparing;

namespace Pensions.Rules.Cli.Releasing;

/// <summary>How answers change, as text.</summary>
internal static class ChangeText
{
    public static void Write(Page page, ImpactReport impact)
    {
        page.Paragraph(Words.Of(impact));
        foreach (var warning in impact.Warnings)
            page.Paragraph(warning);
        Write(page, impact.Totals, "Largest changes", impact.Largest);
    }

    public static void Write(Page page, AffectedReport report)
    {
        page.Paragraph(Words.Of(report));
        Write(
            page,
            report.Totals,
            report.Records.Count < report.Totals.Changed
                ? $"The first {Show.Count(report.Records.Count)} cases"
                : "Cases",
            report.Records
        );
    }

    public static void Write(Page page, Recalculation done)
    {
        page.Line($"{done.Old.Title}{(done.New.IsTrial ? " (TRIAL)" : "")}");
        page.Heading(Words.Of(done));
        page.Line();
        page.Table(
            [
                ["", "Old", "New", "Difference"],
                ["Record", done.Old.Id, done.New.Id],
                ["Outcome", done.Old.Outcome.Name(), done.Outcome],
                .. done.ChangedInputs().Select(input => new[] { "Input: " + input.Label, input.Old, input.New }),
                .. done.WorthShowing()
                    .Select(output =>
                        new[]
                        {
                            output.Label,
                            Words.Of(output, output.Old),
                            Words.Of(output, output.New),
                            Words.Difference(output),
                        }
                    ),
            ],
            1,
            2,
            3
        );
        var releases = done.ChangedReleases();
        if (releases.Count > 0)
            page.Heading("Releases");
        page.Table(
            releases.Select(pair => new[] { pair.Words, pair.Release.Id, pair.Release.Kind, pair.Release.Name })
        );
        if (done.New.Notices.Count > 0)
            page.Heading("Notices");
        page.Notices(done.New.Notices);
    }

    private static void Write(Page page, ChangeTotals totals, string heading, List<CaseChange> cases)
    {
        if (totals.Outputs.Count > 0)
        {
            page.Heading("Totals over the cases that change");
            page.Table(
                totals
                    .Outputs.Select(t =>
                        new[]
                        {
                            t.Calculation,
                            t.Output,
                            Show.Count(t.Cases),
                            Show.Money(t.Old),
                            Show.Money(t.New),
                            Words.Signed(t.Difference),
                        }
                    )
                    .Prepend(["Calculation", "Output", "Cases", "Old", "New", "Difference"]),
                2,
                3,
                4,
                5
            );
        }

        if (totals.Outcomes.Count > 0)
            page.Heading("Changes of outcome");
        page.Table(
            totals.Outcomes.Select(change =>
                new[] { $"{change.From} becomes {change.To}", Show.Count(change.Cases, "case") }
            ),
            1
        );
        if (cases.Count > 0)
            page.Heading(heading);
        page.Table(
            cases.Select(c =>
                new[]
                {
                    c.Id,
                    c.Reference,
                    c.Difference is { } difference ? Words.Signed(difference) : null,
                    Words.Of(c),
                    c.NewId is null ? null : "now " + c.NewId,
                }
            ),
            2
        );
    }
}
