namespace Pensions.Rules.Cli.Tests;

/// <summary>How the text sheet shows a case that is in doubt.</summary>
public sealed class CheckSheetTests : IDisposable
{
    private readonly Scratch scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public void A_check_stands_above_the_figure()
    {
        var sheet = SheetOfExampleD("lumpSum=173820");

        Assert.Matches(@"(?s)\A[^\n]+\n\nCHECK BEFORE USE\n  - The lump sum of £173,820.00.*£84,334.90", sheet);
    }

    [Fact]
    public void A_check_names_its_input() =>
        SheetOfExampleD("lumpSum=173820").Has("[lump-sum-multiple, input lumpSum]");

    [Fact]
    public void A_sound_case_has_no_such_heading() => SheetOfExampleD("lumpSum=17382").Lacks("CHECK BEFORE USE");

    [Fact]
    public void A_check_on_the_factors_has_a_heading_of_its_own()
    {
        var sheet = Printed([
            "calc",
            Commutation.Calculation,
            .. Inputs("dateOfBirth=1945-01-01", "commutationDate=2024-01-01", "lumpSum=5000"),
        ]);

        sheet.Has("Check the factors\n  - Factors of nhs-scotland/commutation");
        sheet.Lacks("CHECK BEFORE USE");
    }

    [Fact]
    public void A_recalculation_puts_its_checks_above_the_figures()
    {
        var id = scratch.Json("calc", Members.Calculation, "--example", "D").Text("id")!;

        var text = Printed("audit", "recalculate", id, "--input", "lumpSum=173820");

        Assert.Matches("(?s)CHECK BEFORE USE.*£84,334.90", text);
    }

    private static IEnumerable<string> Inputs(params string[] inputs) =>
        inputs.SelectMany(input => new[] { "--input", input });

    private string Printed(params string[] args) => scratch.Run(args).Expect(0).Output;

    private string SheetOfExampleD(string change) =>
        Printed("calc", Members.Calculation, "--example", "D", "--input", change);
}
