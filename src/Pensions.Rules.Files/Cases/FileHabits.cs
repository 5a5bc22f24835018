namespace Pensions.Rules.Files.Cases;

/// <summary>What a whole file shows about how it writes dates and numbers, which no one cell can.</summary>
internal sealed class FileHabits
{
    /// <summary>As in <c>1/2/15</c>.</summary>
    private const int ShortestDate = 6;

    private DateSeen? firstMonthFirst;
    private long monthFirstDates;
    private long dayFirstDates;
    private long decimalPoints;
    private long decimalCommas;

    /// <summary>Only a date with a day after the 12th shows its order.</summary>
    public void SeeDate(string text, int line)
    {
        if (text.Length < ShortestDate || StartsWithYear(text))
        {
            return;
        }

        var order = TypedDate.OrderOf(text);
        if (order == TypedDate.Order.DayFirst)
        {
            dayFirstDates++;
        }
        else if (order == TypedDate.Order.MonthFirst)
        {
            monthFirstDates++;
            firstMonthFirst ??= new DateSeen(text, line);
        }
    }

    /// <summary>A number that could be read either way, such as 1,234, counts for neither mark.</summary>
    public void SeeNumber(string text)
    {
        var mark = TypedNumber.MarkOf(text);
        if (mark == DecimalMark.Point)
        {
            decimalPoints++;
        }
        else if (mark == DecimalMark.Comma)
        {
            decimalCommas++;
        }
    }

    /// <summary>Its dates up to the 12th would be misread in silence, so the whole file is refused.</summary>
    public void RefuseMonthFirst(SourceFile file)
    {
        if (monthFirstDates > dayFirstDates && firstMonthFirst is { } date)
        {
            throw PensionsException.Refused(
                $"{file.Path}, line {date.Line}: {Show.Quoted(date.Text)} shows that this file has dates month first. "
                    + "Save it with dates day first, or as 2015-07-01."
            );
        }
    }

    /// <summary>The mark that most numbers have. Failing any, a comma-separated file has decimal points.</summary>
    public DecimalMark Mark(char delimiter)
    {
        var isCommaSeparated = delimiter == ',';

        // A lone "5,00" in a comma-separated file is likelier a slip for 5,000 than a decimal comma.
        var isSlip = isCommaSeparated && decimalCommas == 1;
        if (decimalCommas > decimalPoints && !isSlip)
        {
            return DecimalMark.Comma;
        }

        return decimalPoints > 0 || isCommaSeparated ? DecimalMark.Point : DecimalMark.Unknown;
    }

    /// <summary>A quick test for an ISO date, which is the form that most files have.</summary>
    private static bool StartsWithYear(string text) => text is [_, not '-', not '-', _, '-', ..];

    private sealed record DateSeen(string Text, int Line);
}
