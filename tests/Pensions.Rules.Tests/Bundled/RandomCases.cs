using System.Text.Json.Nodes;

namespace Pensions.Rules.Tests.Bundled;

/// <summary>Random cases for any calculation, from what its inputs declare. Most are valid, and the callers skip the rest.</summary>
internal sealed class RandomCases(Plan plan, int seed)
{
    private readonly Random random = new(seed);

    public JsonObject Next()
    {
        var (json, on) = (new JsonObject(), plan.Release.EffectiveFrom.PlusDays(random.Next(2400)));
        foreach (
            var input in plan.Workflow.Inputs.Where(input =>
                input.Required || random.Next(4) == 0 || input.Name is "erf1"
            )
        )
        {
            if (
                input.Applies is { Reads: [var deciding] } applies
                && !Run.Holds(plan, applies, new Value((string)json[deciding.Name]!))
            )
                continue;
            json[input.Name] = input.Name == "pay" ? Pay() : Of(input, on);
        }

        return json;
    }

    private JsonNode Of(Input input, LocalDate on) =>
        input.TypeName switch
        {
            "choice" => input.Choices[random.Next(input.Choices.Length)].Value,
            "yes-no" => random.Next(2) == 0,
            "date" => (
                input.Name == plan.Workflow.Source.EffectiveDateInput
                    ? on
                    : on.PlusDays(
                        input.Name == "dateOfBirth"
                            ? -random.Next(48 * 365, random.Next(3) == 0 ? 90 * 365 : 66 * 365)
                            : -random.Next(3000)
                    )
            ).Iso(),
            "money" => random.Next(15) == 0
                ? 0
                : random.Next(input.Required && input.Name != "revaluedGmp" ? 9_000_000 : 300_000) / 100m,
            "list" => new JsonArray([
                .. Enumerable
                    .Range(0, random.Next(3))
                    .Select(_ => new JsonObject(
                        input.Fields.Select(field => KeyValuePair.Create(field.Name, (JsonNode?)Of(field, on)))
                    )),
            ]),
            _ when input.OneOf.Length > 0 => input.OneOf[random.Next(input.OneOf.Length)],
            _ => (
                (input.Min ?? input.Above!.Value)
                + ((input.Max!.Value - (input.Min ?? input.Above!.Value)) * random.Next(1, 1001) / 1000)
            )
                .Round(input.Whole ? 0 : 3)
                .ToDecimal(),
        };

    /// <summary>Up to three employers, each for an unbroken run of years.</summary>
    private JsonArray Pay()
    {
        var items = new JsonArray();
        foreach (var employer in Enumerable.Range(0, random.Next(1, 4)))
        {
            var (last, amount, award) = (
                employer == 0 ? 1 : random.Next(1, 5),
                random.Next(20_000, 90_000),
                random.Next(3) == 0 ? random.Next(20_000) : 0
            );
            for (
                int first = random.Next(last, 5), year = first;
                year >= last;
                year--, amount += random.Next(-3000, 15_000), award += award > 0 ? random.Next(2) * 9000 : 0
            )
                items.Add(
                    new JsonObject
                    {
                        ["employer"] = $"E{employer}",
                        ["year"] = year,
                        ["amount"] = amount,
                        ["award"] = award,
                        ["days"] = year == first && random.Next(5) == 0 ? random.Next(1, 366) : null,
                    }
                );
        }

        return items;
    }
}
