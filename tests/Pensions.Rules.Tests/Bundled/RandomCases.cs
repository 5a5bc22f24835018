using System.Text.Json.Nodes;

namespace Pensions.Rules.Tests.Bundled;

/// <summary>
/// Random cases for any calculation, from what its inputs declare. Most are valid, and the callers skip the rest.
/// </summary>
internal sealed class RandomCases(Plan plan, int seed)
{
    private readonly Random random = new(seed);

    public JsonObject Next()
    {
        var json = new JsonObject();
        var effectiveDate = plan.Release.EffectiveFrom.PlusDays(random.Next(2400));
        foreach (var input in plan.Workflow.Inputs)
        {
            var isGiven = input.Required || OneIn(4) || input.Name is "erf1" || (input.Name is "section" && OneIn(2));
            if (isGiven && Applies(input, json))
            {
                json[input.Name] = input.Name == "pay" ? Pay() : ValueOf(input, effectiveDate);
            }
        }

        return json;
    }

    private bool OneIn(int times) => random.Next(times) == 0;

    /// <summary>Only a condition on one other input is tried.</summary>
    private bool Applies(Input input, JsonObject json)
    {
        if (input.Applies is not { Reads: [var deciding] } applies)
        {
            return true;
        }

        var choice = (string?)json[deciding.Name];
        return Run.Holds(plan, applies, choice is null ? default : new Value(choice));
    }

    private JsonNode ValueOf(Input input, LocalDate effectiveDate) =>
        input.TypeName switch
        {
            "choice" => input.Choices[random.Next(input.Choices.Length)].Value,
            "yes-no" => OneIn(2),
            "date" => Date(input, effectiveDate).Iso(),
            "money" => Money(input),
            "text" => "E1",
            "list" => Items(input, effectiveDate),
            _ => Number(input),
        };

    private LocalDate Date(Input input, LocalDate effectiveDate)
    {
        if (input.Name == plan.Workflow.Source.EffectiveDateInput)
        {
            return effectiveDate;
        }

        if (input.Name == "dateOfBirth")
        {
            var oldest = OneIn(3) ? 90 : 66;
            return effectiveDate.PlusDays(-random.Next(48 * 365, oldest * 365));
        }

        return effectiveDate.PlusDays(-random.Next(3000));
    }

    private decimal Money(Input input)
    {
        if (OneIn(15))
        {
            return 0;
        }

        var isMainAmount = input.Required && input.Name != "revaluedGmp";
        var pence = random.Next(isMainAmount ? 9_000_000 : 300_000);
        return pence / 100m;
    }

    private decimal Number(Input input)
    {
        if (input.OneOf.Length > 0)
        {
            return input.OneOf[random.Next(input.OneOf.Length)];
        }

        var least = input.Min ?? input.Above!.Value;
        var range = input.Max!.Value - least;
        var number = least + (range * random.Next(1, 1001) / 1000);
        return number.Round(input.Whole ? 0 : 3).ToDecimal();
    }

    private JsonArray Items(Input list, LocalDate effectiveDate)
    {
        var items = new JsonArray();
        var count = random.Next(3);
        for (var i = 0; i < count; i++)
        {
            var item = new JsonObject();
            foreach (var field in list.Fields)
            {
                item[field.Name] = ValueOf(field, effectiveDate);
            }

            items.Add(item);
        }

        return items;
    }

    /// <summary>Up to three employers, the first of whom pays the final year.</summary>
    private JsonArray Pay()
    {
        var items = new JsonArray();
        var employers = random.Next(1, 4);
        for (var employer = 0; employer < employers; employer++)
        {
            var lastYear = employer == 0 ? 1 : random.Next(1, 5);
            AddYears(items, $"E{employer}", lastYear);
        }

        return items;
    }

    /// <summary>An unbroken run of years, which are numbered backwards from the final one.</summary>
    private void AddYears(JsonArray items, string employer, int lastYear)
    {
        var amount = random.Next(20_000, 90_000);
        var award = OneIn(3) ? random.Next(20_000) : 0;
        var firstYear = random.Next(lastYear, 5);
        for (var year = firstYear; year >= lastYear; year--)
        {
            var isPartYear = year == firstYear && OneIn(5);
            items.Add(
                new JsonObject
                {
                    ["employer"] = employer,
                    ["year"] = year,
                    ["amount"] = amount,
                    ["award"] = award,
                    ["days"] = isPartYear ? random.Next(1, 366) : null,
                }
            );
            amount += random.Next(-3000, 15_000);
            if (award > 0)
            {
                award += random.Next(2) * 9000;
            }
        }
    }
}
