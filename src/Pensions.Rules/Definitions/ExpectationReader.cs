using Pensions.Rules.Factors;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Definitions;

/// <summary>Reads one entry of a factor set's <c>expects</c>, and reports what could never be met.</summary>
internal static class ExpectationReader
{
    /// <summary>Each <see cref="Trend"/> as files spell it, in the same order.</summary>
    private static readonly string[] Trends = ["falls", "rises"];

    public static Expectation Read(string alias, JsonProperty member, Fields set)
    {
        var json = set.Inner(member.Value, Expectation.PlaceOf(alias, member.Name));
        var key = (KeyKind?)json.Word("key", FactorTable.KeyKinds);
        var expectation = new Expectation(member.Name, ReadFigures(json))
        {
            Key = key,
            Rows = json.Any("rows") is { } rows ? ReadRows(json.Inner(rows, $"{json.Place}, rows")) : null,
            Columns = ReadColumns(json),
        };
        json.RefuseOthers();
        return expectation;
    }

    private static Dictionary<string, ExpectedFigures> ReadColumns(Fields entry)
    {
        var columns = new Dictionary<string, ExpectedFigures>();
        foreach (var column in entry.Members("columns"))
        {
            var json = entry.Inner(column.Value, $"{entry.Place}, column {Show.Quoted(column.Name)}");
            columns[column.Name] = ReadFigures(json);
            json.RefuseOthers();
        }

        return columns;
    }

    private static ExpectedFigures ReadRows(Fields json)
    {
        var rows = new ExpectedFigures { Min = NumberIn(json, "min"), Max = NumberIn(json, "max") };
        CheckOrder(json, rows);
        json.RefuseOthers();
        return rows;
    }

    private static ExpectedFigures ReadFigures(Fields json)
    {
        var figures = new ExpectedFigures
        {
            Min = ReadBound(json, "min"),
            Above = ReadBound(json, "above"),
            Max = ReadBound(json, "max"),
            Below = ReadBound(json, "below"),
            Reaches = NumberIn(json, "reaches"),
            Whole = json.Flag("whole"),
            Trend = (Trend?)json.Word("trend", Trends),
            Overall = (Trend?)json.Word("overall", Trends),
        };
        if (figures.IsForDates && figures.IsForNumbers)
        {
            json.Error("type-error", "Some of this is for dates, and some for numbers.");
            return new ExpectedFigures { Trend = figures.Trend };
        }

        CheckOrder(json, figures);
        return figures;
    }

    private static Value ReadBound(Fields json, string name)
    {
        if (json.Any(name) is not { ValueKind: JsonValueKind.String } text)
        {
            return NumberIn(json, name);
        }

        if (TypedDate.ReadOrNull(text.GetString()) is { } date)
        {
            return new Value(date);
        }

        json.Error(
            "wrong-form",
            $"'{name}' is {Show.Quoted(text.GetString()!)}, but must be a number without quotes, "
                + "such as 0.2 for 20%, or a date."
        );
        return default;
    }

    private static Value NumberIn(Fields json, string name) =>
        json.Number(name) is { } number ? new Value(number) : default;

    private static void CheckOrder(Fields json, ExpectedFigures figures)
    {
        Check("min", figures.Min, "max", figures.Max, mayBeEqual: true);
        Check("min", figures.Min, "below", figures.Below, mayBeEqual: false);
        Check("above", figures.Above, "max", figures.Max, mayBeEqual: false);
        Check("above", figures.Above, "below", figures.Below, mayBeEqual: false);
        Check("reaches", figures.Reaches, "max", figures.Max, mayBeEqual: true);
        Check("reaches", figures.Reaches, "below", figures.Below, mayBeEqual: false);

        void Check(string lowerName, Value lower, string upperName, Value upper, bool mayBeEqual)
        {
            if (!lower.IsPresent || !upper.IsPresent)
            {
                return;
            }

            var order = lower.CompareTo(upper);
            if (order > 0 || (order == 0 && !mayBeEqual))
            {
                json.Error(
                    "wrong-form",
                    $"'{lowerName}' is {FactorTable.TextOf(lower)} and '{upperName}' is {FactorTable.TextOf(upper)}, "
                        + "so nothing could fit."
                );
            }
        }
    }
}
