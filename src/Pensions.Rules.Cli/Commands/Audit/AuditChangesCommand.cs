using System.CommandLine.Parsing;

namespace Pensions.Rules.Cli.Commands.Audit;

internal sealed class AuditChangesCommand : PensionsCommand
{
    private static readonly string KindNames = Display.Either(EnumNames.All<LoggedChangeKind>());

    private readonly Option<LedgerPosition?> after = Define.Position(
        "--after",
        "Only those later in the ledger than this."
    );
    private readonly Option<string?> from = Define.Text(
        "--from",
        "date",
        "Only those made on or after this day or time (UTC)."
    );
    private readonly Option<string?> to = Define.Text(
        "--to",
        "date",
        "Only those made on or before this day or time (UTC)."
    );
    private readonly Option<string?> actor = Define.Text(
        "--actor",
        "name",
        "Only those made by this person, key or operating-system user."
    );
    private readonly Option<LoggedChangeKind[]> kinds = new("--kind")
    {
        Description = $"Only this kind: {KindNames}. May be repeated.",
        HelpName = "kind",
        CustomParser = ParseKinds,
    };

    public AuditChangesCommand()
        : base("changes", "List who changed what, oldest first: releases, suspensions, keys and erasures.")
    {
        Takes(after, from, to, actor, kinds);
    }

    protected override StoreOpening Opening => StoreOpening.Existing;

    protected override async Task<int> RunAsync(Invocation run)
    {
        var query = new ChangeLogQuery
        {
            After = run.Get(after),
            From = run.Time(from, "From"),
            To = run.Time(to, "To"),
            Actor = run.Get(actor),
            Kinds = run.Get(kinds),
        };
        run.Print(await run.Pensions.Audit.ListChangesAsync(query), Write);
        return ExitCode.Done;
    }

    private static LoggedChangeKind[] ParseKinds(ArgumentResult given)
    {
        var parsed = new List<LoggedChangeKind>();
        foreach (var text in given.Tokens.Select(token => token.Value))
        {
            if (EnumNames.Parse<LoggedChangeKind>(text) is { } kind)
            {
                parsed.Add(kind);
            }
            else
            {
                given.AddError($"--kind: {Display.Quoted(text)} must be {KindNames}.");
            }
        }

        return [.. parsed];
    }

    private static void Write(Page page, ChangeLog log)
    {
        page.Line(
            $"{Display.Count(log.Changes.Count, "change")} in the store {log.Store}, up to position {log.Position}."
        );
        if (log.Changes.Count == 0)
        {
            return;
        }

        var table = new Table("Position", "When", "Who", "Kind", "Name", "Notes") { FigureColumns = [0] };
        foreach (var change in log.Changes)
        {
            table.Add(
                change.Position.ToString(),
                Display.Time(change.At),
                ChangeLogSentences.Who(change),
                change.Kind.Name(),
                change.Name,
                Notes(change)
            );
        }

        page.Table(table);
    }

    private static string Notes(LoggedChange change)
    {
        string?[] parts = [change.Release?.Value, ChangeLogSentences.Particulars(change), change.Reason];
        var notes = string.Join(": ", parts.Where(part => !string.IsNullOrEmpty(part)));
        return change.WarningsAccepted is { } accepted ? $"{notes} (warnings accepted: {accepted})" : notes;
    }
}
