using ClosedXML.Excel;

namespace Pensions.Rules.Server.Tests.Browser;

public sealed class ManagerTests : Journey
{
    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task An_issue_is_loaded_by_one_person_and_approved_by_a_second(int width)
    {
        var cases = Members.WriteCsv(Scratch.At("cases.csv"), 400);
        Scratch.Json("batch", Members.Calculation, cases, "--out", Scratch.At("out.csv"));
        await using var person = await SignInAsync(width, "manager", "manager", "approver");

        await LoadIssueAsync(person);
        await person.SeeAsync("review-own", "out of step", "a second person, because you asked");
        var review = person.Page.Url;

        await person.SignInAsync("approver", "approver", "manager");
        await person.PressAsync("Factors");
        await person.SeeAsync("timeline", "Draft: CER4");
        await person.GoToAsync(review);
        await person.SeeAsync("review", "recorded cases that it would govern", "Finding 1");
        await person.PressAsync("Approve");
        await person.SeeAsync("review-error", "Say why the warnings can be accepted");
        await person.TypeAsync("acceptWarnings", "GAD <em>confirms it");
        await person.PressAsync("Approve");
        await person.SeeAsync("approved", "GAD <em>confirms it");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_table_is_shown_as_it_was_before_its_reissue(int width)
    {
        Scratch.Release(
            WriteIssue(),
            "--set",
            Members.Calculation,
            "--effective-from",
            "2015-10-01",
            "--table",
            "CER4=x-804"
        );
        await using var manager = await SignInAsync(width, "manager", "manager");
        await manager.PressAsync("Factors");
        await manager.PressAsync("CER4");

        await manager.TypeDateAsync("on", 30, 9, 2015);
        await manager.PressAsync("Show");

        await manager.SeeAsync("table", "from 1 April 2015", "8.356");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task A_calculation_is_suspended_at_once(int width)
    {
        await using var manager = await SignInAsync(width, "manager", "manager");
        await manager.OpenAsync("Suspend a calculation");
        await manager.TypeAsync("calculation", Members.Calculation);
        await manager.TypeDateAsync("from", 30, 3, 2023);
        await manager.TypeAsync("suspension", "The discount rate has <em>changed");

        await manager.PressAsync("Suspend now");

        await manager.SeeAsync("suspended", "from 30 March 2023, by manager: The discount rate has <em>changed");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task New_rules_can_be_read_before_they_are_approved(int width)
    {
        var rules = Scratch.EditedRules(Commutation.Rules, ("Conversion factor", "Conversion <em>factor"));
        await using var manager = await SignInAsync(width, "manager", "manager");

        await manager.UploadAsync("files", Directory.GetFiles(rules));
        await manager.PressAsync("Continue");
        await manager.TypeDateAsync("effectiveFrom", 1, 4, 2030);
        await manager.PressAsync("Check and save as a draft");

        await manager.SeeAsync("review-rules", "step 'factor', label", "Conversion <em>factor");
        await manager.PressAsync("Read all its steps");
        await manager.SeeAsync("rules", "Stop: not applicable", "Paragraph 6.3", "Conversion <em>factor");
    }

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task The_reference_sets_out_each_calculations_operation(int width)
    {
        await using var manager = await SignInAsync(width, "manager", "manager");

        await manager.PressAsync("API reference");
        await manager.OpenAsync("Convert a lump sum");

        await manager.SeeAsync("reference", "Idempotency-Key");
    }

    /// <summary>CER4 raised by up to 6% at the younger ages, with two digits swapped in one cell.</summary>
    private static List<XLCellValue[]> MadeUpTable()
    {
        var published = File.ReadAllText(Repository.At("factor-sets", Members.Calculation, "2015-04-01/CER4.csv"));
        var rows = Workbooks.Cells(published).ToList();
        for (var month = 0; month < 120; month++)
        {
            var row = rows[1 + (month / 12)];
            var column = 1 + (month % 12);
            var rise = 1.06 - (0.0005 * (month + 1));
            row[column] = Math.Round(row[column].GetNumber() * rise, 3);
        }

        var digits = rows[4][6].GetNumber().ToString("F3", CultureInfo.InvariantCulture);
        var swapped = $"{digits[..2]}{digits[3]}{digits[2]}{digits[4]}";
        rows[4][6] = double.Parse(swapped, CultureInfo.InvariantCulture);
        return rows;
    }

    private string WriteIssue() =>
        Scratch.Workbook("issue.xlsx", book =>
            book.AddWorksheet("x-804").Block("Scheme <em>X", "1-804", "CER4", MadeUpTable())
        );

    /// <summary>The date is forgotten the first time.</summary>
    private async Task LoadIssueAsync(Visitor manager)
    {
        await manager.UploadAsync("files", WriteIssue());
        await manager.TypeAsync("set", "hsc-ni");
        await manager.SeeAsync("releases", "Load a new issue");
        await manager.PressAsync("Continue");
        await manager.TypeAsync("table.CER4", "x-804");
        await manager.PressAsync("Check and save as a draft");
        await manager.SeeAsync("upload", "Enter the date", "Scheme <em>X");
        await manager.TypeDateAsync("effectiveFrom", 1, 10, 2015);
        await manager.PressAsync("Check and save as a draft");
    }
}
