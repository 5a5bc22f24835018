using Pensions.Rules.Factors;
using Pensions.Rules.Text;

namespace Pensions.Rules.Definitions;

/// <summary>One entry of a factor set's <c>expects</c>: what a table or a constant must look like.</summary>
/// <param name="Item">The table or the constant.</param>
/// <param name="Figures">What holds for the constant, or for every column that is read.</param>
internal sealed record Expectation(string Item, ExpectedFigures Figures)
{
    /// <summary>The workflow that states it, once that has been checked.</summary>
    public string Workflow { get; init; } = "";

    public KeyKind? Key { get; init; }

    /// <summary>The least and the greatest key that a row may have.</summary>
    public ExpectedFigures? Rows { get; init; }

    /// <summary>What holds for one column, as well as <see cref="Figures"/>.</summary>
    public IReadOnlyDictionary<string, ExpectedFigures> Columns { get; init; } =
        new Dictionary<string, ExpectedFigures>();

    /// <summary>Where it stands in its workflow, for messages.</summary>
    public static string PlaceOf(string alias, string item) =>
        $"factor set {Show.Quoted(alias)}, expects {Show.Quoted(item)}";
}
