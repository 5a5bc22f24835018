using System.IO.Compression;
using ClosedXML.Excel;

namespace Pensions.Rules.Cli.Tests.Exercises;

public sealed class TemplateTests : ExerciseTest
{
    [Fact]
    public void A_heading_holds_its_input_s_name_and_shows_its_label()
    {
        using var book = Template(Members.Calculation);

        var heading = book.Worksheet(1).Cell("C1");

        Assert.Equal("normalPensionAge", heading.GetString());
        heading.Style.NumberFormat.Format.Has("Normal pension age (required in the 1995 Section)");
    }

    [Fact]
    public void A_choice_has_a_list_of_its_values()
    {
        using var book = Template(Members.Calculation);

        Assert.Equal("\"1995,2008\"", book.Worksheet(1).Cell("B2").GetDataValidation().Value);
    }

    [Fact]
    public void A_cell_gives_its_hint()
    {
        using var book = Template(Members.Calculation);

        book.Worksheet(1)
            .Cell("F2")
            .GetDataValidation()
            .InputMessage.Has("Required.", "Unreduced and before commutation.");
    }

    [Fact]
    public void Its_example_is_never_read()
    {
        Template(Members.Calculation).Dispose();

        RunFile(Members.Calculation, Scratch.At("template.xlsx"), "out.csv").Expect(2).Error.Has("has no cases");
    }

    [Fact]
    public void Every_calculation_s_example_is_a_valid_case_when_it_is_copied_in()
    {
        var calculations = Scratch.Json("list").Each("calculations", "name");

        Assert.NotEmpty(calculations);
        Assert.All(calculations, calculation =>
            RunFile(calculation, WithExample(calculation), "out.csv").Expect(0).Error.Lacks("was not read")
        );
    }

    [Fact]
    public void Saved_as_CSV_its_headings_are_still_understood()
    {
        using var book = Template(Members.Calculation);
        var headings = book.Worksheet("Example").Row(2).CellsUsed().Select(cell => $"\"{cell.GetString()}\"");
        var cases = Scratch.Write(
            "saved.csv",
            string.Join(',', headings) + "\nA,1995,60,01/06/1963,01/07/2015,5000,15000\n"
        );

        var ran = RunFile(Members.Calculation, cases, "out.csv").Expect(0);

        ran.Output.Has("£37,665.00");
        ran.Error.Lacks("ignored");
    }

    [Fact]
    public void Saved_by_a_program_that_lists_a_theme_and_writes_none_it_is_still_read()
    {
        var cases = WithExample(Members.Calculation);
        using (var zip = ZipFile.Open(cases, ZipArchiveMode.Update))
        {
            zip.GetEntry("xl/theme/theme1.xml")!.Delete();
        }

        RunFile(Members.Calculation, cases, "out.csv").Expect(0).Output.Has("1 of 1 case has a figure");
    }

    [Fact]
    public void Another_country_s_template_gets_a_warning()
    {
        var ran = RunFile("hsc-ni/gmp-test", WithExample("nhs-scotland/gmp-test"), "out.csv");

        ran.Error.Has("the template for 'nhs-scotland/gmp-test'");
    }

    private XLWorkbook Template(string calculation)
    {
        File.Delete(Scratch.At("template.xlsx"));
        Scratch.Run("describe", calculation, "--template", Scratch.At("template.xlsx")).Expect(0);
        return new XLWorkbook(Scratch.At("template.xlsx"));
    }

    private string WithExample(string calculation)
    {
        using var book = Template(calculation);
        foreach (var cell in book.Worksheet("Example").CellsUsed().Where(cell => cell.Address.RowNumber > 2))
        {
            book.Worksheet(1).Cell(cell.Address.RowNumber - 1, cell.Address.ColumnNumber).Value = cell.Value;
        }

        book.SaveAs(Scratch.At("filled.xlsx"));
        return Scratch.At("filled.xlsx");
    }
}
