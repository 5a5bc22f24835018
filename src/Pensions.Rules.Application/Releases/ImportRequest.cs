namespace Pensions.Rules.Application.Releases;

/// <summary>
/// Release folders; or loose tables, constants and withdrawals, which together make one release of a set.
/// </summary>
/// <param name="Files">
/// The files of release folders or of an export, which may be zipped; CSV files named after their tables; or workbooks.
/// </param>
public sealed record ImportRequest(IReadOnlyList<InputFile> Files)
{
    /// <summary>The factor set that loose tables and constants belong to.</summary>
    public string? Set { get; init; }

    /// <summary>The date from which it applies. Loose tables need it, and a folder may state its own.</summary>
    public LocalDate? EffectiveFrom { get; init; }

    /// <summary>Takes only these tables. With none, every table that matches one of the set's is taken.</summary>
    public IReadOnlyList<TableChoice> Tables { get; init; } = [];

    /// <summary>Constants to supply.</summary>
    public IReadOnlyList<ConstantValue> Constants { get; init; } = [];

    /// <summary>The names of tables and constants to withdraw.</summary>
    public IReadOnlyList<string> Withdraws { get; init; } = [];

    /// <summary>Where the figures came from. By default, the files' names.</summary>
    public string? Source { get; init; }

    /// <summary>The date from which the tables may be out of date.</summary>
    public LocalDate? ReviewAfter { get; init; }

    /// <summary>Takes the number that Excel holds, where a cell shows fewer digits.</summary>
    public bool StoredValues { get; init; }

    /// <summary>
    /// Marks the factors as second hand, so that results which read them carry a check until they are confirmed. A
    /// folder that has the mark keeps it without this.
    /// </summary>
    public bool Unconfirmed { get; init; }

    /// <summary>
    /// Records the workbook's scheme as the set's, with each table's reference, so that the tables of the next workbook
    /// are matched without being named.
    /// </summary>
    public bool RememberScheme { get; init; }
}

/// <summary>A table to take from some files.</summary>
/// <param name="Name">Its name in the set.</param>
/// <param name="Place">The sheet, file or table reference that holds it. With none, it is found by its labels.</param>
public sealed record TableChoice(string Name, string? Place = null)
{
    /// <summary>Reads NAME, or NAME=PLACE.</summary>
    public static TableChoice Parse(string text)
    {
        var parts = text.Split('=', 2, StringSplitOptions.TrimEntries);
        return new TableChoice(parts[0], parts.ElementAtOrDefault(1));
    }
}

/// <summary>A constant to supply.</summary>
/// <param name="Name">Its name in the set.</param>
/// <param name="Text">Its value as a person would type it: a number, a percentage or a date.</param>
public sealed record ConstantValue(string Name, string Text)
{
    /// <summary>Reads name=value. Anything else is refused.</summary>
    public static ConstantValue Parse(string text)
    {
        if (text.Split('=', 2, StringSplitOptions.TrimEntries) is not [var name, var value])
        {
            throw PensionsException.Refused($"{Show.Quoted(text)} is not a constant. Write it as name=value.");
        }

        return new ConstantValue(name, value);
    }
}
