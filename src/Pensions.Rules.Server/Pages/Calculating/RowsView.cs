namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>A list's rows, whose buttons post the form and come back to the same place in it.</summary>
/// <param name="Target">Where the form is posted.</param>
internal sealed record RowsView(ListRows Rows, string Target)
{
    public string? Hint => Rows.Question.Hint is { } hint ? new FormWording([Rows.Question]).Of(hint) : null;

    public string AddLabel =>
        Rows.Groups is { } groups ? $"Add another {InSentence(groups.Naming.Label)}" : "Add a row";

    /// <summary>A new group starts with its name.</summary>
    public string AfterAdding =>
        Rows.Groups is { } groups
            ? $"{Target}#{FormField.IdOf(groups.NameBoxOf(Rows.Count + 1))}"
            : AfterAddingAfter(Rows.Count);

    public string AfterRemoving => $"{Target}#{Rows.Id}";

    public string AfterAddingAfter(int row) => $"{Target}#{Rows.IdOf(row + 1)}";

    public RowView ViewOf(int row) => new(Rows, row, AfterRemoving);

    /// <summary>An abbreviation keeps its capitals.</summary>
    private static string InSentence(string label) =>
        label is [var first, var second, ..] && char.IsLower(second)
            ? char.ToLowerInvariant(first) + label[1..]
            : label;
}

internal sealed record RowView(ListRows Rows, int Number, string AfterRemoving);
