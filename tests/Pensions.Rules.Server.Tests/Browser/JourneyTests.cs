using ClosedXML.Excel;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>Each person's whole journey, on a desktop and at the narrowest phone width. The markup in what they type must show as text.</summary>
public class JourneyTests
{
    private const string Marked = Visitor.Reference + "<em>1";

    [SkippableTheory]
    [InlineData(1100)]
    [InlineData(320)]
    public async Task An_administrator_works_cases_singly_and_in_a_batch(int width)
    {
        await using var service = await Running.StartAsync();
        await using var clerk = await Visitor.ArriveAsync(service, width);
        await clerk.Page.GotoAsync(service.Url.ToString());
        await clerk.SeeAsync("sign-in", "Your key");
        await clerk.TypeAsync("key", Client.Key(service.Scratch, "clerk", "caller"));
        await clerk.PressAsync("Sign in");
        await clerk.SeeAsync("calculations", "Choose a scheme");

        await clerk.PressAsync("Employer cost of compulsory early retirement");
        await clerk.TypeAsync("reference", Marked);
        await clerk.ChooseAsync("section", "2008");
        Assert.False(await clerk.Page.Locator("#f-lumpSum").IsVisibleAsync());
        await clerk.TypeAsync("mandatoryLumpSum", "999"); // This is hidden by the next choice, and so must not count.
        await clerk.ChooseAsync("section", "1995");
        await clerk.ChooseAsync("normalPensionAge", "60");
        await clerk.TypeAsync("dateOfBirth", "31\t6\t1963");
        await clerk.TypeAsync("retirementDate", "1\t7\t2015");
        await clerk.TypeAsync("pension", "5,000");
        await clerk.PressAsync("Calculate");
        await clerk.SeeAsync(
            "form-errors",
            "There is a problem",
            "not a day in the calendar",
            "Lump sum: This is required in the 1995 Section"
        );
        Assert.Equal("5,000", await clerk.Page.Locator("#f-pension").InputValueAsync());
        await clerk.TypeAsync("dateOfBirth", "1");
        await clerk.TypeAsync("lumpSum", "£15,000");
        await clerk.PressAsync("Calculate");
        await clerk.SeeAsync("result", "£37,665.00", Marked);
        await clerk.PrintAsync("result");

        await clerk.PressAsync("CER4, age 52, month 1");
        await clerk.SeeAsync("factor-used", "its factor marked");
        (await clerk.Page.Locator("#cell").InnerTextAsync()).Has("6.915");
        await clerk.PressAsync("Back to the calculation");
        await clerk.PressAsync("Change and recalculate");
        await clerk.TypeAsync("dateOfBirth", "1\t6\t1993");
        await clerk.PressAsync("Calculate");
        await clerk.SeeAsync("no-figure", "Refer the case", "has no factor for 22 years");

        await clerk.PressAsync("Calculate");
        await clerk.PressAsync("Final pay control, from pay history");
        await clerk.PressAsync("Example 3");
        await clerk.PressAsync("Add a row");
        await clerk.SeeAsync("form-list", "Row 6");
        await clerk.PressAsync("Remove row 6");
        await clerk.ReachAsync(clerk.Page.Locator("#f-serviceYears"));
        await clerk.Page.Keyboard.PressAsync("Enter");
        await clerk.SeeAsync("result-list", "£87,315.45", "Trial");

        await clerk.PressAsync("Batch");
        await clerk.TypeAsync("template", "nhs-scotland: Convert");
        var cases = await clerk.DownloadAsync("Download as CSV");
        await File.AppendAllTextAsync(cases, $"A,08/09/1940,09/09/2019,5000\n{Marked},08/09/40,09/09/2019,5000\n");
        await clerk.TypeAsync("calculation", "nhs-scotland: Convert");
        await clerk.UploadAsync("cases", cases);
        await clerk.SeeAsync("batch", "Upload your cases");
        await clerk.PressAsync("Start the batch");
        await clerk.SeeAsync("batch-done", "1 of 2 cases recorded", "two-digit year", Marked);
        using var results = new XLWorkbook(await clerk.DownloadAsync("Download the results"));
        Assert.Equal(513.82, results.Worksheet(1).Cell("D2").GetDouble());
    }

    [SkippableTheory]
    [InlineData(1100)]
    [InlineData(320)]
    public async Task A_manager_loads_an_issue_and_a_second_person_approves_it(int width)
    {
        await using var service = await Running.StartAsync();
        service.Scratch.Json(
            "batch",
            Members.Calculation,
            Members.WriteCsv(service.Scratch.At("cases.csv"), 400),
            "--out",
            service.Scratch.At("out.csv")
        );
        var workbook = service.Scratch.Workbook("issue.xlsx", book =>
            book.AddWorksheet("x-804").Block("Scheme <em>X", "1-804", "CER4", MadeUpIssue())
        );
        await using var person = await Visitor.ArriveAsync(service, width);
        await person.Page.GotoAsync(service.Link("manager", "manager", "approver"));
        await person.UploadAsync("files", workbook);
        await person.TypeAsync("set", "hsc-ni");
        await person.SeeAsync("releases", "Load a new issue");
        await person.PressAsync("Continue");
        await person.TypeAsync("table.CER4", "x-804");
        await person.PressAsync("Check and save as a draft");
        await person.SeeAsync("upload", "Enter the date", "Scheme <em>X");
        await person.TypeAsync("effectiveFrom", "1\t10\t2015");
        await person.PressAsync("Check and save as a draft");
        await person.SeeAsync("review-own", "out of step", "a second person, because you asked");
        var review = person.Page.Url;

        await person.Page.GotoAsync(service.Link("approver", "approver", "manager"));
        await person.PressAsync("Factors");
        await person.SeeAsync("timeline", "Draft: CER4");
        await person.Page.GotoAsync(review);
        await person.SeeAsync("review", "recorded cases that it would govern", "Finding 1");
        await person.PressAsync("Approve");
        await person.SeeAsync("review-error", "Say why the warnings can be accepted");
        await person.TypeAsync("acceptWarnings", "GAD <em>confirms it");
        await person.PressAsync("Approve");
        await person.SeeAsync("approved", "GAD <em>confirms it");

        await person.PressAsync("Factors");
        await person.PressAsync("CER4");
        await person.TypeAsync("on", "30\t9\t2015");
        await person.PressAsync("Show");
        await person.SeeAsync("table", "from 1 April 2015", "8.356");

        await person.PressAsync("Releases");
        await person.OpenAsync("Suspend a calculation");
        await person.TypeAsync("calculation", Members.Calculation);
        await person.TypeAsync("from", "30\t3\t2023");
        await person.TypeAsync("suspension", "The discount rate has changed");
        await person.PressAsync("Suspend now");
        var rules = service.Scratch.EditedRules(
            "nhs-scotland/inverse-commutation/2018-10-29",
            ("Conversion factor", "Conversion <em>factor")
        );
        await person.UploadAsync("files", Directory.GetFiles(rules));
        await person.PressAsync("Continue");
        await person.TypeAsync("effectiveFrom", "1\t4\t2030");
        await person.PressAsync("Check and save as a draft");
        await person.SeeAsync("review-rules", "step 'factor', label", "Conversion <em>factor");
        await person.PressAsync("Read all its steps");
        await person.SeeAsync("rules", "Stop: not applicable", "Paragraph 6.3");
        await person.PressAsync("API reference");
        await person.OpenAsync("Convert a lump sum");
        await person.SeeAsync("reference", "Idempotency-Key");
    }

    [SkippableTheory]
    [InlineData(1100)]
    [InlineData(320)]
    public async Task An_auditor_replays_recalculates_verifies_and_takes_evidence(int width)
    {
        await using var service = await Running.StartAsync();
        _ = (
            service.Scratch.Calculate(Marked),
            service.Scratch.Calculate("B", 10_000),
            service.Scratch.Release(service.Scratch.Reissue(10))
        );
        await using var auditor = await Visitor.ArriveAsync(service, width);
        await auditor.Page.GotoAsync(service.Link("auditor", "auditor", "eraser"));
        await auditor.TypeAsync("reference", Marked);
        await auditor.PressAsync("Search");
        await auditor.SeeAsync("search", Marked);
        await auditor.PressAsync(Marked);
        await auditor.SeeAsync("record", "£513.82", "has since been approved");
        Assert.Equal(
            1,
            service
                .Scratch.Json("audit", "replay", await auditor.DownloadAsync("Download an evidence pack"))
                .Number("checked")
        );
        await auditor.PressAsync("Replay");
        await auditor.SeeAsync("replay", "every step is the same");
        await auditor.PressAsync("Back to the record");
        await auditor.PressAsync("Correct the inputs");
        await auditor.TypeAsync("lumpSum", "6000");
        await auditor.PressAsync("Recalculate");
        await auditor.SeeAsync("comparison", "the inputs and the factors", "+£86.18");

        await auditor.PressAsync("Audit");
        var checkpoint = await auditor.DownloadAsync("Download a checkpoint now");
        await auditor.TypeAsync("affected", Commutation.Set);
        await auditor.PressAsync("List the cases affected");
        await auditor.SeeAsync("affected", "1 recorded case, by -£27.64");
        await auditor.PressAsync("Erase");
        await auditor.TypeAsync("reference", Marked);
        await auditor.TypeAsync("reason", "The member asked");
        await auditor.ChooseAsync("sure", "yes");
        await auditor.SeeAsync("erase", "cannot be undone");
        await auditor.PressAsync("Erase personal data");
        await auditor.SeeAsync("erased", "2 records erased");
        await auditor.PressAsync("Audit");
        await auditor.UploadAsync("checkpoint", checkpoint);
        await auditor.PressAsync("Verify the ledger");
        await auditor.SeeAsync("verified", "The record is whole", "agrees with the checkpoint");
        await auditor.Page.GotoAsync($"{service.Url}records/unknown");
        await auditor.SeeAsync("not-found", "There is no record");
    }

    /// <summary>CER4 raised by up to 6% at the younger ages, with two digits swapped in one cell.</summary>
    private static List<XLCellValue[]> MadeUpIssue()
    {
        var rows = Workbooks
            .Cells(File.ReadAllText(Repository.At("factor-sets", Members.Calculation, "2015-04-01/CER4.csv")))
            .ToList();
        foreach (var (r, c) in Enumerable.Range(1, 10).SelectMany(r => Enumerable.Range(1, 12).Select(c => (r, c))))
            rows[r][c] = Math.Round(rows[r][c].GetNumber() * (1.06 - (0.0005 * ((12 * (r - 1)) + c))), 3);
        var digits = rows[4][6].GetNumber().ToString("F3", CultureInfo.InvariantCulture);
        rows[4][6] = double.Parse($"{digits[..2]}{digits[3]}{digits[2]}{digits[4]}", CultureInfo.InvariantCulture);
        return rows;
    }
}
