namespace Pensions.Rules.Application.Presentation;

/// <summary>What is said of a batch: the same on a page, on the command line and in its workbook.</summary>
public static class BatchSentences
{
    /// <summary>Such as "37 of 40 cases have a figure".</summary>
    public static string Headline(BatchReport report)
    {
        var withFigure = Count(report, Outcome.Calculated);
        var verb = withFigure == 1 || report.Cases == 1 ? "has" : "have";
        return $"{Show.Count(withFigure)} of {Show.Count(report.Cases, "case")} {verb} a figure";
    }

    /// <summary>How many cases were recorded with no figure.</summary>
    public static long WithoutFigure(BatchReport report) =>
        report.Cases - Count(report, Outcome.Calculated) - Count(report, Outcome.Invalid);

    /// <summary>An outcome in words, as the heading of a count.</summary>
    public static string Of(Outcome outcome) =>
        outcome switch
        {
            Outcome.Calculated => "Calculated",
            Outcome.Refer => "Refer",
            Outcome.NotPermitted => "Not permitted",
            Outcome.NotApplicable => "Not applicable",
            Outcome.NoFactors => "No factors",
            _ => "Failed, and not recorded",
        };

    /// <summary>The heading over the labels of the lines of totals.</summary>
    public static string WhatTotalsAreBy(BatchReport report)
    {
        if (report.Scenarios is null)
        {
            return report.GroupBy ?? "Batch";
        }

        return report.GroupBy is null ? "Scenario" : $"Scenario, and {report.GroupBy}";
    }

    /// <summary>Which batch it is, and what it added to its file.</summary>
    internal static IReadOnlyList<string> Particulars(BatchReport report)
    {
        var file = report.File is null ? "" : $", from the file {report.File}";
        return [$"Batch {report.Batch} of {report.Calculation}{file}.", .. OfInputs(report)];
    }

    /// <summary>What every case was given, and how the scenarios multiply the cases.</summary>
    public static IReadOnlyList<string> OfInputs(BatchReport report)
    {
        List<string> sentences = [];
        if (report.Scenarios is [_, _, ..] scenarios)
        {
            sentences.Add(
                $"Each case of the file is counted once in each of the {Show.Count(scenarios.Count)} scenarios."
            );
        }

        if (report.Given is { } given)
        {
            sentences.Add($"Every case was given {string.Join("; ", given)}.");
        }

        return sentences;
    }

    /// <summary>What the totals hold, and what they leave out.</summary>
    public static IReadOnlyList<string> OfTotals(BatchReport report)
    {
        if (Count(report, Outcome.Calculated) == 0)
        {
            return ["No case has a figure, so there are no totals."];
        }

        var leftOut = LeftOut(report);
        List<string> sentences =
        [
            leftOut.Count == 0 ? "The totals leave out no case." : $"The totals leave out {Show.All(leftOut)}.",
        ];
        if (report.CasesWithChecks > 0)
        {
            sentences.Add("They include any figure that is still to be checked.");
        }

        if (report.Scenarios is [_, _, ..])
        {
            sentences.Add(
                "The scenarios are alternatives, and are never added together. "
                    + "Every input that is not varied is the same in each."
            );
        }

        if (report.Scenarios is [_, _, ..] && leftOut.Count > 0)
        {
            var figures = report.Scenarios.Select(scenario => scenario.Outcomes.GetValueOrDefault(Outcome.Calculated));
            var are = figures.Distinct().Count() > 1 ? "are not" : "may not be";
            sentences.Add(
                $"Their totals {are} of the same members, so one may be lower only because it leaves someone out."
            );
        }

        return sentences;
    }

    /// <summary>A check about the factors, with how many cases have it.</summary>
    public static string Of(FactorCheck check) => $"{Show.Count(check.Cases, "case")}: {check.Message}";

    /// <param name="listedOn">Where the cases with checks are.</param>
    internal static IReadOnlyList<string> Checks(BatchReport report, string listedOn)
    {
        var onCases =
            report.CasesWithChecks == 0
                ? "No case has a check of its own."
                : $"{NoticeGroups.ChecksHeading}: {Show.Count(report.CasesWithChecks, "case")}, listed on {listedOn}.";
        return [onCases, .. report.FactorChecks.Select(check => $"{NoticeGroups.FactorsHeading}, for {Of(check)}")];
    }

    private static long Count(BatchReport report, Outcome outcome) => report.Outcomes.GetValueOrDefault(outcome);

    private static List<string> LeftOut(BatchReport report)
    {
        List<string> parts = [];
        if (Count(report, Outcome.Invalid) is > 0 and var failed)
        {
            parts.Add($"{Show.Count(failed, "case")} that failed");
        }

        if (WithoutFigure(report) is > 0 and var withoutFigure)
        {
            parts.Add($"{Show.Count(withoutFigure, "case")} with no figure");
        }

        return parts;
    }
}
