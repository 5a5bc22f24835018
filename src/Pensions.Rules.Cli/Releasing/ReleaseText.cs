using Pensions.Rules.Application.Releasing;

namespace Pensions.Rules.Cli.Releasing;

internal static class ReleaseText
{
    public static void Write(Page page, ReleaseReport release)
    {
        if (release.Unchanged == true)
            page.Line(
                $"Nothing has changed: this content is already {(release.Status == "draft" ? "waiting" : "in force")} for that date."
            );
        page.Line(
            $"Release {release.Id}: {release.Kind} {release.Name}, from {Show.Date(release.EffectiveFrom)} ({release.Status})"
        );
        page.Facts(
            ("Holds", release.Items.Length == 0 ? null : string.Join(", ", release.Items)),
            ("Source", release.Source),
            ("SHA-256", release.Sha256),
            ("Imported", Words.Of(release.Imported)),
            ("Approved", Words.Of(release.Approved)),
            ("Rejected", Words.Of(release.Rejected)),
            ("Withdrawal asked", Words.Of(release.WithdrawalRequested)),
            ("Withdrawn", Words.Of(release.Withdrawn))
        );
        if (release.Findings is [_, ..])
            page.Heading(release.Approved is null ? "Findings" : "Warnings accepted");
        page.Findings(release.Findings ?? []);
        if (release.Status == "draft")
            page.Heading(
                $"See what it changes with 'pensions release diff {release.Id}' and 'pensions release impact {release.Id}'."
            );
        if (release.Status is "draft" or "withdrawal-waiting")
            page.Line(
                $"It waits for a second person to run: pensions release approve {release.Id}{(release is { Status: "draft", Findings: [_, ..] } ? " --accept-warnings REASON" : "")}"
            );
        foreach (var other in release.Others ?? [])
        {
            page.Line();
            Write(page, other);
        }
    }

    public static void Write(Page page, ReleaseList list)
    {
        if (list.Releases.Count > 0)
            page.Table(
                list.Releases.Select(r => new[] { r.Id, r.Kind, r.Name, r.EffectiveFrom.Iso(), r.Status })
                    .Prepend(["Id", "Kind", "Name", "From", "Status"])
            );
        else if (list.Suspensions.Count == 0)
            page.Line("There are none.");
        if (list.Suspensions.Count > 0)
            page.Heading("Suspensions");
        page.Table(list.Suspensions.Select(s => new[] { s.Calculation, s.From.Iso(), s.Status, s.Reason }));
    }

    public static void Write(Page page, Inspection inspection)
    {
        var tables = inspection.Tables;
        page.Table(
            tables
                .Select(table =>
                    new[]
                    {
                        table.Sheet,
                        table.Reference,
                        table.Name,
                        table.Status,
                        table.Readable
                            ? $"{Show.Count(table.Rows!.Length, "row")} by {table.Columns!.Length}{(table.Findings.Count == 0 ? "" : ", " + Show.Count(table.Findings.Count, "warning"))}"
                            : "NOT READ: " + table.Reason,
                    }
                )
                .Prepend(["Sheet", "Reference", "Name", "Status", "Figures"])
        );
        var sheets = tables.GroupBy(table => table.Sheet).ToList();
        page.Heading(
            $"{tables.Count(table => table.Readable)} of {Show.Count(tables.Count, "table")} can be read, on {sheets.Count(sheet => sheet.All(table => table.Readable))} of {Show.Count(sheets.Count, "sheet")}."
                + (
                    tables.Select(table => table.Scheme).FirstOrDefault(scheme => scheme is not null) is { } name
                        ? $" The scheme is {name}."
                        : ""
                )
        );
        if (tables is [var only])
            page.Findings(only.Findings);
    }

    public static void Write(Page page, DiffReport diff)
    {
        page.Line(
            $"Release {diff.Id} of {diff.Name} against {(diff.Against.Count == 0 ? "nothing" : string.Join(", ", diff.Against))}: {Show.Count(diff.Changes.Count, "change")}."
        );
        if (diff.Kind != Releases.Release.Workflow)
        {
            if (diff.Changes.Count > 0)
                page.Table(
                    diff.Changes.Select(c => new[] { c.Item, c.Row, c.Column, c.Old ?? "none", c.New ?? "none" })
                        .Prepend(["Table", "Row", "Column", "Old", "New"]),
                    3,
                    4
                );
            return;
        }

        foreach (var change in diff.Changes)
        {
            page.Heading(change.Item);
            if (change.Old is not null)
                page.Paragraph(change.Old, "  - ");
            if (change.New is not null)
                page.Paragraph(change.New, "  + ");
        }
    }
}
