using System.CommandLine.Parsing;

namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditListCommand : PensionsCommand
{
    private readonly CriteriaOptions criteria = new();
    private readonly Option<string?> before = Define.Text(
        "--before",
        "id",
        "Start after this record, for the next page."
    );
    private readonly Option<int?> limit = new("--limit")
    {
        Description =
            $"Records in a page: {RequestLimits.UsualPage} by default, "
            + $"and at most {Display.Count(RequestLimits.LargestPage)}.",
        HelpName = "count",
        CustomParser = ParseLimit,
    };
    private readonly Option<string?> after = Define.Text(
        "--after",
        "id",
        "End before this record, for the previous page."
    );
    private readonly Option<string?> id = Define.Text("--id", "id", "Only this record.");
    private readonly Option<string?> prefix = Define.Text(
        "--reference-prefix",
        "text",
        "Only references that start so. Not with --out."
    );
    private readonly Option<string?> output = Define.Text(
        "--out",
        "file",
        "Write all that match to a .csv or .xlsx file."
    );

    public AuditListCommand()
        : base("list", "List records, the latest first.")
    {
        Takes([.. criteria.All, before, limit, after, id, prefix, output]);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var search = new RecordSearch(criteria.Read(run))
        {
            Before = run.Record(before),
            After = run.Record(after),
            Limit = run.Get(limit),
            Id = run.Record(id),
            ReferencePrefix = run.Get(prefix),
        };
        if (run.Get(output) is { } path)
        {
            var written = await run.Pensions.Audit.WriteListAsync(
                search,
                OutputFile.At(path),
                owner: null,
                run.Interrupted
            );
            run.Print(written, $"Wrote {Display.Count(written.Records, "record")} to {path}. It holds personal data.");
            return ExitCode.Done;
        }

        run.Print(await run.Pensions.Audit.SearchAsync(search), Write);
        return ExitCode.Done;
    }

    private static int? ParseLimit(ArgumentResult given)
    {
        var text = given.Tokens[0].Value;
        if (int.TryParse(text, CultureInfo.InvariantCulture, out var number))
        {
            return number;
        }

        given.AddError($"--limit: {Display.Quoted(text)} is not a whole number.");
        return null;
    }

    private static void Write(Page page, RecordPage found)
    {
        // The store shares the first line, so that every later one is still a record or a way to page.
        page.Line($"{RecordSentences.Of(found)} {StoreSentences.Of(found.Store)}");
        var table = new Table { FigureColumns = [5] };
        foreach (var record in found.Records)
        {
            var reference = record.Erased ? "(erased)" : record.Reference;
            table.Add(
                record.Id.Value,
                Display.Time(record.RecordedAt),
                record.Calculation,
                reference,
                record.Outcome.Name(),
                record.Figure?.Value.ToString(),
                record.Actor,
                RecordSentences.StatusAndLinks(record)
            );
        }

        page.Table(table);
        if (found.Previous is { } previous)
        {
            page.Heading($"For the previous page, give: --after {previous}");
        }

        if (found.Next is { } next)
        {
            page.Heading($"For the next page, add: --before {next}");
        }
    }
}
