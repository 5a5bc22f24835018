using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Files.Results;

/// <summary>A row of a file that this program wrote. It is good only until the next is read.</summary>
/// <param name="cellUnder">Gives the text under a heading.</param>
internal sealed class WrittenRow(Func<string, string?> cellUnder)
{
    private const string IdHeading = "id";
    private const string ReferenceHeading = "reference";

    public string? Id => this[IdHeading];

    public string? Reference => this[ReferenceHeading];

    /// <summary>Null if the cell is empty, or there is no such column.</summary>
    public string? this[string heading] => cellUnder(heading) is { Length: > 0 } text ? text : null;

    /// <summary>Whether a sheet with these headings lists cases.</summary>
    public static bool AreOfCases(List<string> headings) =>
        headings.Contains(IdHeading) && headings.Contains(ReferenceHeading);

    /// <summary>
    /// Whether a sheet with these headings follows a batch's results, and lists the same cases again.
    /// </summary>
    public static bool AreOfCasesAgain(List<string> headings) => headings is [.., OwnSheets.RecordHeading];

    public static WrittenRow Of(List<string> headings, IReadOnlyList<string> cells) =>
        new(heading => cells.ElementAtOrDefault(headings.IndexOf(heading)));
}
