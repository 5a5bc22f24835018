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

    public AuditListCommand()
        : base("list", "List records, the latest first.")
    {
        Takes([.. criteria.All, before, limit]);
    }

    protected override StoreOpening Opening => StoreOpening.ForReading;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var search = new RecordSearch(criteria.Read(run))
        {
            Before = run.Get(before) is { } id ? new RecordId(id) : null,
            Limit = run.Get(limit),
        };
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
        if (found.Records.Count == 0)
        {
            page.Line("No record matches.");
        }

        var table = new Table();
        foreach (var record in found.Records)
        {
            var reference = record.Erased ? "(erased)" : record.Reference;
            var trial = record.Trial ? "trial" : null;
            table.Add(
                record.Id.Value,
                Display.Time(record.RecordedAt),
                record.Calculation,
                reference,
                record.Outcome.Name(),
                record.Actor,
                trial
            );
        }

        page.Table(table);
        if (found.Next is { } next)
        {
            page.Heading($"For the next page, add: --before {next}");
        }
    }
}
