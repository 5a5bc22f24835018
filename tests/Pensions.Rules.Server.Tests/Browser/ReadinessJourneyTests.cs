namespace Pensions.Rules.Server.Tests.Browser;

public sealed class ReadinessJourneyTests : Journey
{
    private const string MarkedUp = """
        {
          "name": "test/main", "title": "A <em>title", "country": "A <em>country", "description": "A <em>purpose",
          "language": 2, "effectiveDate": "on", "effectiveFrom": "2020-01-01",
          "factorSets": { "f": { "set": "test/factors", "optionalTables": { "T": { "key": "whole" } } } },
          "inputs": { "on": { "type": "date", "label": "Date" } },
          "steps": [{ "let": "x", "table": "f.T", "row": "1" }],
          "outputs": ["x"]
        }
        """;

    [SkippableTheory]
    [MemberData(nameof(Widths))]
    public async Task The_Calculate_page_says_what_is_ready_and_shows_people_s_words_as_text(int width)
    {
        Scratch.Release(Scratch.Write("rules/workflow.json", MarkedUp));
        Scratch.Json("suspend", Commutation.Calculation, "--from", "2020-01-01", "--reason", "A <em>reason");
        await using var manager = await SignInAsync(width, "manager", "caller", "manager");

        await manager.GoToAsync("/calculate");

        await manager.SeeAsync("readiness", "A <em>country", "A <em>reason", "For: A <em>title", "Factors missing");
    }
}
