using UglyToad.PdfPig;

namespace Pensions.Rules.Server.Tests.Browser;

/// <summary>A record's page, and its sheet as a file, as Chromium prints them.</summary>
public sealed class PrintedSheetTests : Journey
{
    private const string Reference = MarkedReference + "\"\\";

    [SkippableTheory]
    [InlineData(Members.Calculation)]
    [InlineData("nhs-scotland-2015/compulsory-early-retirement")]
    [InlineData(LumpSums.Calculation)]
    public async Task Example_B_fits_one_page(string calculation)
    {
        var printed = await PrintAsync(calculation, "Example B");

        Assert.Single(printed.OfPage);
        Assert.Single(printed.OfFile);
    }

    [SkippableFact]
    public async Task The_first_page_has_the_scheme_the_figure_the_checks_and_the_inputs()
    {
        var printed = await PrintAsync(Members.Calculation, "a lump sum with an extra digit");

        string[] parts = ["Northern Ireland (hsc-ni)", "Employer cost", "Check before use", "Date of birth"];
        printed.OfPage[0].Has(parts);
        printed.OfFile[0].Has(parts);
    }

    [SkippableFact]
    public async Task Every_page_has_the_reference_and_its_number()
    {
        var printed = await PrintAsync("nhs-scotland/final-pay-control", "Example 4");

        foreach (var pages in new[] { printed.OfPage, printed.OfFile })
        {
            Assert.InRange(pages.Length, 2, 9);
            Assert.All(pages, (page, index) =>
                page.Has($"Reference {Reference}", $"Page {index + 1} of {pages.Length}")
            );
        }
    }

    private static async Task<string[]> PagesAsync(Visitor visitor, string picture)
    {
        using var pdf = PdfDocument.Open(Encoding.Latin1.GetBytes(await visitor.PrintAsync(picture)));
        return [.. pdf.GetPages().Select(page => page.Text)];
    }

    private async Task<Printed> PrintAsync(string calculation, string example)
    {
        var id = Scratch
            .Json("calc", calculation, "--example", example, "--input", "reference=" + Reference)
            .Text("id");
        await using var reader = await SignInAsync(Desktop, "reader", "caseworker");
        await reader.GoToAsync($"/records/{id}");
        await reader.SeeAsync("sheet-page", Reference);
        var file = await reader.DownloadAsync("Download the sheet");
        var ofPage = await PagesAsync(reader, "sheet-page");

        await reader.Page.GotoAsync(new Uri(file).AbsoluteUri);
        await PageChecks.IsAccessibleAsync(reader.Page);
        await PageChecks.ShowsTypedMarkupAsTextAsync(reader.Page);
        return new Printed(ofPage, await PagesAsync(reader, "sheet-file"));
    }

    private sealed record Printed(string[] OfPage, string[] OfFile);
}
