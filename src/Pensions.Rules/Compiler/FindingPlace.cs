using Pensions.Rules.Definitions;
using Pensions.Rules.Text;

namespace Pensions.Rules.Compiler;

/// <summary>
/// Where the mistakes of one part of a workflow are reported. Those of form were found when it was read, and those of
/// meaning are found as it is checked. This merges the two, so that they come out field by field.
/// </summary>
internal sealed class FindingPlace
{
    private readonly List<Finding> errors;
    private readonly WrittenPart? part;
    private int reported;

    /// <summary>A place with no fields of its own.</summary>
    public FindingPlace(string name, List<Finding> errors)
    {
        this.errors = errors;
        Name = name;
    }

    public FindingPlace(WrittenPart part, List<Finding> errors)
    {
        this.errors = errors;
        this.part = part;
        Name = part.Place;
        At(Fields.Start);
    }

    public string? Name { get; }

    /// <summary>Moves on to a field, and reports the mistakes of form up to and in it.</summary>
    public FindingPlace At(string field)
    {
        ReportForm(part?.MistakesThrough(field) ?? 0);
        return this;
    }

    /// <summary>Reports the remaining mistakes of form. Every part must come to this, or they would be lost.</summary>
    public void Finish() => ReportForm(part?.Mistakes.Count ?? 0);

    public void Error(string code, string message) => errors.Add(Finding.Error(code, message) with { Step = Name });

    private void ReportForm(int count)
    {
        while (reported < count)
        {
            errors.Add(part!.Mistakes[reported]);
            reported++;
        }
    }
}
