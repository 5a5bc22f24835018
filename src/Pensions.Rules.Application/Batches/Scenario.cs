namespace Pensions.Rules.Application.Batches;

/// <summary>One of the alternatives under which each case of a batch is worked.</summary>
/// <param name="values">One for each input that is varied.</param>
internal sealed class Scenario(IReadOnlyList<SuppliedValue> values)
{
    public IReadOnlyList<SuppliedValue> Values => values;

    /// <summary>Such as "Retirement date: 31 March 2027".</summary>
    public string Label { get; } = string.Join("; ", values.Select(value => value.InWords));

    /// <summary>As the results give the values.</summary>
    public string[] Texts { get; } = [.. values.Select(value => value.Text)];

    /// <summary>No two of a batch have the same one.</summary>
    public string Key => field ??= string.Join('\n', Texts);

    /// <summary>The scenario that a recorded case was worked under. Null if nothing was varied.</summary>
    public static Scenario? Of(Run run, IReadOnlyList<string> varied)
    {
        if (varied.Count == 0)
        {
            return null;
        }

        var given = ResultValue.Present(run.Root.Plan.Workflow.InputFields, run.Given);
        var inputs = varied.SelectMany(name => given.Where(input => input.Name == name));
        return new Scenario([
            .. inputs.Select(input => new SuppliedValue(input.Name, input.Label, input.Value.Type, input.Value.Value)),
        ]);
    }
}
