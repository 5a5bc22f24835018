namespace Pensions.Rules.Cli.Tests.Stores;

/// <summary>A test copy that has been given its original's name.</summary>
public sealed class TestCopyTests : IDisposable
{
    private readonly Scratch production = new();
    private readonly Scratch copy;

    public TestCopyTests()
    {
        production.Json("store", "name", "Production");
        copy = new Scratch(production.Json("copy", "--to", production.At("test.db"), "--new-identity").Text("to")!);
        copy.Json("store", "name", "Production");
    }

    [Fact]
    public void Its_sheet_says_what_it_is_before_any_figure()
    {
        var sheet = copy.Run("calc", Commutation.Calculation, "--example", "J").Output;

        Assert.Equal("Store: Production [test copy]", sheet.Split('\n')[1]);
    }

    [Fact]
    public void So_does_its_result() => Assert.True(copy.Calculate().Get("store").IsTrue("testCopy"));

    [Fact]
    public void So_does_any_other_report() => Assert.True(copy.Json("release", "list").Get("store").IsTrue("testCopy"));

    [Fact]
    public void So_does_its_own_description() => Assert.True(copy.Json("store", "show").IsTrue("testCopy"));

    [Fact]
    public void So_does_its_backup() =>
        Assert.True(copy.Json("backup", "--out", copy.At("backup.db")).Get("store").IsTrue("testCopy"));

    [Fact]
    public void The_original_does_not() => Assert.Null(production.Calculate().Get("store").Field("testCopy"));

    public void Dispose()
    {
        copy.Dispose();
        production.Dispose();
    }
}
