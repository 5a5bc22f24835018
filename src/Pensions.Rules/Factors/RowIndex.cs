using Pensions.Rules.Text;

namespace Pensions.Rules.Factors;

/// <summary>A table's rows in the order of their keys, and what each of them covers.</summary>
internal abstract class RowIndex
{
    public abstract TableRow[] Rows { get; }

    /// <summary>Refuses a key that is not of the kind.</summary>
    public static RowIndex Of(string table, KeyKind kind, TableRow[] rows)
    {
        if (Array.Find(rows, row => RowKeys.Stored(kind, row.Key) is null) is { } bad)
        {
            throw PensionsException.Refused($"Table {table}: {Show.Quoted(bad.Key)} is not a row key.");
        }

        return kind switch
        {
            KeyKind.Text => new TextIndex(rows),
            KeyKind.MoneyBand => new MoneyIndex(rows),
            _ => new BandIndex(kind, rows),
        };
    }

    /// <summary>The keys of the rows that cover something which an earlier row covers too.</summary>
    public abstract IEnumerable<string> Overlaps();

    /// <summary>What lies between two rows and is covered by neither, in the words of a key.</summary>
    public abstract IEnumerable<string> Gaps();
}
