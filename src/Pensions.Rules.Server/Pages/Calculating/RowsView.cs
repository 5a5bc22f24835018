namespace Pensions.Rules.Server.Pages.Calculating;

/// <summary>A list's rows, whose buttons post the form and come back to the same place in it.</summary>
/// <param name="Target">Where the form is posted.</param>
internal sealed record RowsView(ListRows Rows, string Target)
{
    public string AfterAdding => $"{Target}#{Rows.IdOfNextRow}";

    public string AfterRemoving => $"{Target}#{Rows.Id}";
}
