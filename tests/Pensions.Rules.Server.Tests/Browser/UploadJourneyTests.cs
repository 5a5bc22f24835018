namespace Pensions.Rules.Server.Tests.Browser;

public sealed class UploadJourneyTests : Journey
{
    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_new_set_takes_several_tables_from_one_workbook(int width)
    {
        await using var manager = await SignInAsync(width, "manager", "manager");
        await manager.UploadAsync("files", WriteWorkbook());
        await manager.OpenAsync("Start a new set");
        await manager.TypeAsync("newSet", "test/new");
        await manager.PressAsync("Continue");

        await manager.TypeDateAsync("effectiveFrom", 1, 4, 2030);
        await manager.TypeAsync("new.0", "A1");
        await manager.TypeAsync("new.2", "C3");
        await manager.ChooseAsync("rememberScheme", "yes");
        await manager.SeeAsync("upload-new-tables", "Remember “Scheme <em>X”", "Cover <em>page");
        await manager.PressAsync("Check and save as a draft");

        await manager.SeeAsync("review-new-tables", "A1", "C3", "workbooks for the scheme 'Scheme <em>X'");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task An_export_from_one_store_is_uploaded_to_another(int width)
    {
        var factors = Scratch.Release(Scratch.Reissue(10, "2030-01-01"));
        var rules = Scratch.Release(Scratch.EditedRules(Commutation.Rules, ("Conversion factor", "The factor")));
        await using var tester = await SignInAsync(width, "tester", "manager");
        await tester.PressAsync("Export releases for another store");
        await tester.OpenAsync("Rules");
        await tester.ChooseAsync("id", rules);
        await tester.SeeAsync("export", "Add every workflow and factor release");
        await tester.PressAsync("Continue");
        await tester.SeeAsync("export-contents", $"{factors}. Needed by {rules}");
        var export = await tester.DownloadAsync("Download the export");

        await using var production = await Running.StartAsync();
        await using var manager = await Visitor.ArriveAsync(production, width);
        await manager.SignInAsync("manager", "manager");
        await manager.UploadAsync("files", export);
        await manager.PressAsync("Continue");
        await manager.SeeAsync("import-export", "Each release keeps its own date");
        await manager.PressAsync("Check and save as drafts");

        await manager.SeeAsync("review-export", factors, rules);
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task The_timeline_is_shown_as_it_was_known(int width)
    {
        Scratch.Release(Scratch.Reissue(10));
        Scratch.Json("suspend", Commutation.Calculation, "--from", "2023-03-30", "--reason", "Review");
        Scratch.Json("resume", Commutation.Calculation, "--as", "manager");
        Scratch.Json("release", "approve", Commutation.Calculation, "--as", "approver");
        await using var manager = await SignInAsync(width, "manager", "manager");
        await manager.GoToAsync("/factors?set=" + Commutation.Set);

        await manager.TypeAsync("knownAt", Display.Iso(LocalDate.FromDateTime(DateTime.UtcNow)));
        await manager.PressAsync("Show");

        await manager.SeeAsync("timeline-known-at", "as it was known then", "Lifted on", "Replaced for INVCOMM1 by");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_chart_says_what_it_leaves_out(int width)
    {
        var columns = Enumerable.Range(1, 10).ToList();
        var headings = "Age," + string.Join(',', columns.Select(column => $"Kind <em>{column}"));
        var rows = Enumerable.Range(60, 5).Select(age => $"{age}," + string.Join(',', columns.Select(n => age * n)));
        var table = Scratch.Write("T.csv", string.Join('\n', rows.Prepend(headings)));
        Scratch.Release(table, "--set", "test/wide", "--effective-from", "2020-01-01");
        await using var manager = await SignInAsync(width, "manager", "manager");

        await manager.GoToAsync("/factors/test/wide/T");

        await manager.SeeAsync("chart-wide", "It leaves out Kind <em>9, Kind <em>10.");
    }

    private string WriteWorkbook() => Scratch.Workbook("gad.xlsx", book =>
        {
            book.AddWorksheet("Cover <em>page").Cell(1, 1).Value = "Consolidated factors";
            foreach (var series in new[] { "101", "102", "103" })
            {
                var table = Workbooks.Cells(Commutation.Table(10));
                book.AddWorksheet("x-" + series).Block("Scheme <em>X", "1-" + series, "Table " + series, table);
            }
        });
}
