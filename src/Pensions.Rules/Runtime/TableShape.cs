using Pensions.Rules.Definitions;
using Pensions.Rules.Factors;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>How a look-up finds its cell.</summary>
/// <param name="Row">The kind of its row: a number, a date or a text.</param>
internal sealed record TableShape(Kind Row, bool ByMonth, bool MayBeBlank)
{
    public LanguageVersion Language { get; init; } = LanguageVersion.One;

    public bool Interpolates { get; init; }

    /// <summary>The type of the expression that gives the column; null where the workflow names it.</summary>
    public DataType? ColumnFrom { get; init; }

    public bool ByDate => Row == Kind.Date;

    public bool ColumnFromCase => ColumnFrom is not null;

    /// <summary>Why the table's rows cannot be found in this way, in words that follow its name; or null.</summary>
    public string? KeyMismatch(KeyKind key)
    {
        if (Language == LanguageVersion.One && key > KeyKind.DateBand)
        {
            return $"is keyed by {FactorTable.KeyKinds[(int)key]}, which only language 2 can read.";
        }

        var hasMonths = key is KeyKind.YearsAndMonths or KeyKind.YearsMonthsBand;
        if (ByMonth != hasMonths)
        {
            return ByMonth
                ? "is not by years and months, but the look-up gives a 'month'."
                : "is by years and months, but the look-up gives no 'month'.";
        }

        return RowMismatch(key);
    }

    private string? RowMismatch(KeyKind key)
    {
        var wanted = key switch
        {
            KeyKind.DateBand => Kind.Date,
            KeyKind.Text => Kind.Text,
            _ => Kind.Number,
        };
        if (Row == wanted)
        {
            return null;
        }

        return wanted == Kind.Number
            ? $"is not keyed by {new DataType(Row)}, but the look-up's 'row' is a {new DataType(Row)}."
            : $"is keyed by {new DataType(wanted)}, but the look-up's 'row' is a {new DataType(Row)}.";
    }
}
