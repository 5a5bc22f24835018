using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Tests.Listing;

/// <summary>Made-up workflows that read the set <c>test/factors</c>, which they know as <c>f</c>.</summary>
public abstract class ReadinessStore : ListedStore
{
    private protected const string Set = "test/factors";
    private protected const string Callee = "test/callee";
    private protected const string Shared = """ "shared": true, """;
    private protected const string NeedsSet = $$""" "factorSets": { "f": "{{Set}}" }, """;

    private protected const string MayLackT = $$"""
        "factorSets": { "f": { "set": "{{Set}}", "optionalTables": { "T": { "key": "whole" } } } },
        """;

    private protected const string ReadT = """{ "let": "x", "table": "f.T", "row": "1" }""";

    private protected const string Call = $$"""
        { "let": "c", "call": "{{Callee}}", "pass": ["on"] }, { "let": "x", "be": "c.x" }
        """;

    private protected const string CaughtCall = $$"""
        { "let": "c", "call": "{{Callee}}", "pass": ["on"], "catch": true }, { "let": "x", "be": "has(c.x) ? c.x : 0" }
        """;

    private protected async Task<Readiness> ReadinessAsync(string name = Main, LocalDate? on = null) =>
        (await ListedAsync(name, on)).Readiness!;

    private protected async Task<ReadinessState> StateAsync(string name = Main, LocalDate? on = null) =>
        (await ReadinessAsync(name, on)).State;

    private protected async Task<FactorNeed> OnlyNeedAsync() => Assert.Single((await ReadinessAsync()).Needs);

    /// <summary>Writes a release folder of the set, and returns its path.</summary>
    /// <param name="tables">Their names, with spaces between.</param>
    /// <param name="fields">More of its manifest's fields, each with a comma after it.</param>
    /// <param name="from">Its effective date.</param>
    private protected string Issue(string tables = "T", string fields = "", string from = Start)
    {
        var folder = Path.Combine(Guid.NewGuid().ToString("N"), from);
        var names = tables.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        foreach (var name in names)
        {
            Scratch.Write(Path.Combine(folder, name + ".csv"), "Age,Factor\n1,0.5\n2,0.4\n");
        }

        var entries = string.Join(", ", names.Select(name => $$""" "{{name}}": { "key": "whole" } """));
        var manifest = $$"""{ "set": "{{Set}}", "source": "Made up", {{fields}} "tables": { {{entries}} } }""";
        Scratch.Write(Path.Combine(folder, "release.json"), manifest);
        return Scratch.At(folder);
    }

    private protected void Suspend(string name, string from) =>
        Scratch.Json("suspend", name, "--from", from, "--reason", "Under review.");
}
