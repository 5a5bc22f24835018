using Pensions.Rules.Application.Calculations;

namespace Pensions.Rules.Tests.Listing;

/// <summary>A new store, to which a test adds made-up workflows and factors, and a service that lists them.</summary>
public abstract class ListedStore : IDisposable
{
    private protected const string Main = "test/main";
    private protected const string Start = "2020-01-01";

    private protected static readonly LocalDate Day = new(2025, 6, 1);

    private PensionsService? pensions;

    private protected Scratch Scratch { get; } = new();

    /// <summary>It stays open, so that a test sees what it keeps between one listing and the next.</summary>
    private protected PensionsService Service => pensions ??= PensionsService.Open(Scratch.Store, "clerk");

    public void Dispose()
    {
        pensions?.Dispose();
        Scratch.Dispose();
        GC.SuppressFinalize(this);
    }

    private protected async Task<CalculationSummary> ListedAsync(string name = Main, LocalDate? on = null)
    {
        var list = await Service.Calculations.ListAsync(on ?? Day);
        return list.Calculations.Single(calculation => calculation.Name == name);
    }

    /// <summary>Writes a workflow that gives <c>x</c>, and returns its path.</summary>
    /// <param name="name">Its name, which is also its title unless one is given.</param>
    /// <param name="fields">More of its fields, each with a comma after it.</param>
    /// <param name="steps">As JSON, without brackets.</param>
    /// <param name="title">Its title.</param>
    /// <param name="from">Its effective date.</param>
    private protected string Workflow(
        string name = Main,
        string fields = "",
        string steps = """{ "let": "x", "be": "1" }""",
        string? title = null,
        string from = Start
    ) =>
        Scratch.Write(
            Path.Combine(Guid.NewGuid().ToString("N"), "workflow.json"),
            $$"""
            {
              "name": "{{name}}", "title": "{{title ?? name}}", "language": 2, {{fields}}
              "effectiveDate": "on", "effectiveFrom": "{{from}}",
              "inputs": { "on": { "type": "date", "label": "Date" } },
              "steps": [{{steps}}],
              "outputs": ["x"]
            }
            """
        );

    private protected JsonElement Draft(params string[] import) =>
        Scratch.Json(["release", "import", .. import, "--as", "importer"]);
}
