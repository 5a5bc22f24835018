using Pensions.Rules.Factors;

namespace Pensions.Rules.Application.Releasing;

/// <summary>One cell, constant or part of a workflow that differs. A side is missing where it has no such thing.</summary>
/// <param name="Item">The table or the constant; or the part, such as <c>step 'age'</c>.</param>
internal sealed record Difference(string Item, string? Row, string? Column, string? Old, string? New);

/// <param name="Against">The releases that it is compared with.</param>
internal sealed record DiffReport(string Id, string Kind, string Name, List<string> Against, List<Difference> Changes);

/// <summary>What a release changes.</summary>
internal static class ReleaseDiff
{
    /// <summary>With one id, against what it replaces. With two, from the first to the second.</summary>
    public static DiffReport Of(History history, string id, string? secondId = null)
    {
        var state = history.Now.Require(secondId ?? id);
        var (release, first) = (state.Release, secondId is null ? null : history.Now.Require(id).Release);
        if (first is not null && first.IsWorkflow != release.IsWorkflow)
            throw PensionsException.Refused("A workflow cannot be compared with a factor release.");
        if (release.IsWorkflow)
        {
            var last = first ?? Before(history, state).Workflow(release.Name, release.EffectiveFrom);
            return new DiffReport(
                release.Id,
                Release.Workflow,
                release.Name,
                last is null ? [] : [last.Id],
                [
                    .. Between(PartsOf(last), PartsOf(release), (part, old, now) =>
                        new Difference(part, null, null, old, now)
                    ),
                ]
            );
        }

        var pairs = first is null
            ? Replaced(history, state)
            :
            [
                .. first
                    .Header.Items.Union(release.Header.Items)
                    .Select(item =>
                        (new Provision(first.Name, item, first), new Provision(release.Name, item, release))
                    ),
            ];
        return new DiffReport(
            release.Id,
            Release.Factors,
            release.Name,
            [.. pairs.Select(pair => pair.Old.Release?.Id).OfType<string>().Distinct()],
            [.. pairs.SelectMany(pair => Between(pair.Old, pair.New))]
        );
    }

    /// <summary>Each table and constant of a factor release, beside the one that it replaces.</summary>
    public static List<(Provision Old, Provision New)> Replaced(History history, ReleaseState state) =>
        [
            .. state.Release.Header.Items.Select(item =>
                (
                    Before(history, state).Factor(state.Release.Name, item, state.Release.EffectiveFrom),
                    new Provision(state.Release.Name, item, state.Release)
                )
            ),
        ];

    private static Catalogue Before(History history, ReleaseState state) =>
        (state.Approved is { } approval ? history.At(approval.Position) : history.Now).Catalogue.Without(release =>
            release == state.Release
        );

    private static IEnumerable<Difference> Between(Provision old, Provision now)
    {
        static Dictionary<(string? Row, string? Column), Value> Cells(Provision provision) =>
            provision
                .Table?.Cells()
                .ToDictionary(cell => ((string?)cell.Key.Row, (string?)cell.Key.Column), cell => cell.Value)
            ?? (provision.Constant is { } constant ? new() { [(null, null)] = constant.Value } : []);
        return Between(Cells(old), Cells(now), (cell, was, @is) =>
            new Difference(now.Item, cell.Row, cell.Column, FactorTable.TextOf(was), FactorTable.TextOf(@is))
        );
    }

    private static IEnumerable<Difference> Between<TKey, TValue>(
        Dictionary<TKey, TValue> old,
        Dictionary<TKey, TValue> now,
        Func<TKey, TValue?, TValue?, Difference> describe
    )
        where TKey : notnull =>
        now
            .Keys.Union(old.Keys)
            .Where(key => !Equals(old.GetValueOrDefault(key), now.GetValueOrDefault(key)))
            .Select(key => describe(key, old.GetValueOrDefault(key), now.GetValueOrDefault(key)));

    /// <summary>Every field of every input, step and example, by a name that an analyst would use.</summary>
    private static Dictionary<string, string> PartsOf(Release? release)
    {
        var parts = new Dictionary<string, string>();
        void Add(string name, string text) =>
            parts.Add(
                Enumerable
                    .Range(1, int.MaxValue)
                    .Select(n => n == 1 ? name : $"{name} ({n})")
                    .First(free => !parts.ContainsKey(free)),
                text
            );
        static string Text(JsonElement json) =>
            json.ValueKind == JsonValueKind.String ? json.GetString()! : Reports.ToJson(json);
        static string NameOf(JsonElement step) => step.Text("let") ?? step.Text("code") ?? step.Text("notice") ?? "";
        void AddFields(string prefix, JsonElement owner)
        {
            foreach (var field in owner.EnumerateObject().Where(field => field.Name != "let"))
            {
                if (field.Name == "steps")
                {
                    Add(prefix + "order of steps", string.Join(", ", owner.Items("steps").Select(NameOf)));
                    foreach (var step in owner.Items("steps"))
                        AddFields($"{prefix}step '{NameOf(step)}', ", step);
                }
                else if (field.Name == "inputs")
                {
                    foreach (var input in field.Value.EnumerateObject())
                        AddFields($"input '{input.Name}', ", input.Value);
                }
                else
                {
                    Add(prefix + field.Name, Text(field.Value));
                }
            }
        }

        if (release is null)
            return parts;
        AddFields("", release.Source.Json);
        foreach (var example in Examples.Example.ReadAll(release.Source, []))
            Add(
                $"example '{example.Name}'",
                $"{Text(example.Inputs)} gives {(example.Outputs is { } outputs ? Text(outputs) : example.Outcome.Name())}"
            );
        return parts;
    }
}
