using Pensions.Rules.Application.Calculating;
using Pensions.Rules.Application.Catalogues;
using Pensions.Rules.Files;
using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Cli.Calculating;

/// <summary>The commands that say what there is.</summary>
internal static class CatalogueCommands
{
    public static Command List() =>
        Define.Command("list", "List the calculations.", [], run =>
            run.Print(Descriptions.List(run.Open().Read().Now), (page, list) =>
                page.Table(
                    list.Calculations.Select(c =>
                        new[]
                        {
                            c.Name,
                            c.Title,
                            c.SuspendedFrom is { } date ? $"SUSPENDED from {Show.Date(date)}" : null,
                        }
                    )
                )
            )
        );

    public static Command Describe()
    {
        var name = Define.Calculation();
        var template = new Option<string?>("--template")
        {
            Description = "Write an empty .csv or .xlsx file for a batch. With no file, CSV goes to standard output.",
            HelpName = "file",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var output = Define.Text("--out", "file", "Another way to name the template's file.");
        return Define.Command(
            "describe",
            "Show a calculation's inputs, outputs and examples.",
            [name, template, output],
            run =>
            {
                var now = run.Open().Read().Now;
                var path = run.Get(template) ?? run.Get(output);
                if (path is null && !run.Has(template))
                    return run.Print(Descriptions.Describe(now, run.Get(name)), Write);

                using var bytes = new MemoryStream();
                CaseFile.WriteTemplate(
                    bytes,
                    path is null ? FileFormat.Csv : SheetWriter.FormatOf(path),
                    Basis.Listed(now.Catalogue, run.Get(name)).Latest.Workflow.Inputs
                );
                if (path is null)
                {
                    run.Output.Write(Encoding.UTF8.GetString(bytes.ToArray()));
                    return ExitCode.Done;
                }

                if (File.Exists(path))
                    throw PensionsException.Refused($"{path} exists already, and may hold cases. Name a new file.");
                WholeFile.Write(path, bytes.WriteTo);
                return run.Print(new { template = path }, (page, _) =>
                    page.Line($"Wrote {path}. Fill in a row for each case, and give it to 'pensions batch'.")
                );
            }
        );
    }

    public static Command Factor()
    {
        var (set, table) = (
            Define.One("set", "The factor set, as 'pensions release list' gives it."),
            Define.One("table", "The table, or a constant.")
        );
        var (on, knownAt) = (Define.Required("--on", "date", "The effective date."), Define.KnownAt());
        var (row, column) = (
            Define.Text("--row", "key", "The row, such as an age."),
            Define.Text("--column", "name", "The column. In a table by years and months, the month.")
        );
        return Define.Command(
            "factor",
            "Show a table, one factor or a constant, as in force on a date.",
            [set, table, on, knownAt, row, column],
            run =>
            {
                var knowledge = run.Open().Read().At(run.Get(knownAt), run.Open().Database.Clock);
                var report = FactorQuery.Find(
                    knowledge,
                    run.Get(set),
                    run.Get(table),
                    run.Date(on)!.Value,
                    run.Get(row),
                    run.Get(column)
                );
                return run.Print(
                    report,
                    Write,
                    report is { Value: null, Rows: null } ? ExitCode.NoFigure : ExitCode.Done
                );
            }
        );
    }

    private static void Write(Page page, FactorReport report)
    {
        var cell = report.Row is null ? "" : $", row {report.Row}, column {report.Column}";
        page.Line(
            $"{report.Set} {report.Table}{cell}, on {Show.Date(report.On)}{(report.Value is { } value ? ": " + value.Json : "")}"
        );
        if (report.Rows is { } rows)
        {
            page.Line();
            page.Table(
                rows.Select(row => (string?[])[row.Key, .. row.Cells.Select(factor => factor?.Json.ToString())])
                    .Prepend([report.KeyName, .. report.Columns!]),
                [.. Enumerable.Range(0, report.Columns!.Length + 1)]
            );
        }

        page.Line();
        page.Facts(
            ("Title", report.Title),
            (
                "Release",
                report.Release is { } release
                    ? $"{release.Id}, from {Show.Date(release.EffectiveFrom)}, approved by {release.ApprovedBy}"
                    : null
            ),
            ("Source", report.Source)
        );
        page.Notices(report.Notices);
    }

    private static void Write(Page page, CalculationDescription calculation)
    {
        page.Line($"{calculation.Title} ({calculation.Name})");
        if (calculation.Description is { } description)
            page.Paragraph(description);
        page.Line();
        page.Facts(
            ("Guidance", calculation.Guidance),
            ("Effective date", calculation.EffectiveDate),
            ("Release", $"{calculation.Release.Id}, from {Show.Date(calculation.Release.EffectiveFrom)}")
        );
        page.Heading("Inputs");
        foreach (
            var (name, input) in calculation.Inputs.SelectMany(list =>
                (list.Fields ?? []).Select(field => ($"{list.Name}.N.{field.Name}", field)).Prepend((list.Name, list))
            )
        )
        {
            page.Line($"  {name} ({input.Type}): {input.Label}");
            page.Paragraph(input.Notes(), "      ");
        }

        page.Heading("Outputs");
        page.Table(
            calculation
                .Outputs.SelectMany(list =>
                    (list.Fields ?? [])
                        .Select(field => field with { Name = $"{list.Name}.N.{field.Name}" })
                        .Prepend(list)
                )
                .Select(output =>
                    new[] { output.Name, output.Type, output.Label + (output.Optional ? " (not in every case)" : "") }
                )
        );
        page.Heading("Examples (run one with 'calc --example NAME')");
        page.Table(
            calculation.Examples.Select(example => new[] { example.Name, example.Published ? "published" : null })
        );
    }
}
