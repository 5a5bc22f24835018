namespace Pensions.Rules.Cli.Text;

/// <summary>What a calculation takes and gives, as text.</summary>
internal static class DescriptionText
{
    public static void Write(Page page, CalculationDescription calculation)
    {
        page.Line($"{calculation.Title} ({calculation.Name})");
        if (calculation.Description is { } description)
        {
            page.Paragraph(description);
        }

        var facts = new Table();
        facts.AddFact("Guidance", calculation.Guidance);
        facts.AddFact("Effective date", calculation.EffectiveDate);
        facts.AddFact("Release", $"{calculation.Release.Id}, from {Display.Date(calculation.Release.EffectiveFrom)}");
        page.Line();
        page.Table(facts);
        if (calculation.NoRulesOn is { } on)
        {
            page.Heading(Sentences.NoRules(on, calculation.Release.EffectiveFrom));
        }

        if (calculation.NextReleaseFrom is { } next)
        {
            page.Heading($"{Sentences.NextRelease(next)} To see them, add: --on {Display.Iso(next)}");
        }

        page.Heading("Inputs");
        WriteInputs(page, "", calculation.Inputs);

        var outputs = new Table();
        AddOutputs(outputs, calculation.Outputs);
        page.Section("Outputs", outputs);

        var examples = new Table();
        foreach (var example in calculation.Examples)
        {
            examples.Add(example.Name, example.Published ? "published" : null);
        }

        page.Section("Examples (run one with 'calc --example NAME')", examples);
    }

    private static void WriteInputs(Page page, string prefix, IReadOnlyList<InputDescription> inputs)
    {
        foreach (var input in inputs)
        {
            page.Line($"  {prefix}{input.Name} ({input.Type.Name()}): {input.Label}");
            page.Paragraph(input.Notes(), "      ");
            WriteInputs(page, $"{input.Name}.N.", input.Fields ?? []);
        }
    }

    private static void AddOutputs(Table table, IReadOnlyList<OutputDescription> outputs)
    {
        foreach (var output in outputs)
        {
            Add(output.Name, output);
            foreach (var part in output.Fields ?? [])
            {
                Add($"{output.Name}.N.{part.Name}", part);
            }
        }

        void Add(string name, OutputDescription output) =>
            table.Add(name, output.Type, output.Optional ? $"{output.Label} (not in every case)" : output.Label);
    }
}
