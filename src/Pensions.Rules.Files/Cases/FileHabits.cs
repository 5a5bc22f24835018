namespace Pensions.Rules.Files.Cases;

/// <summary>What a whole file shows about how it writes dates and numbers, which no one cell can.</summary>
internal sealed class FileHabits
{
    private (string Text, int Line)? monthFirst;
    private long monthFirsts,
        dayFirsts,
        points,
        commas;

    public void SeeDate(string text, int line)
    {
        if (text.Length < 6 || (text[4] == '-' && text[1] != '-' && text[2] != '-'))
            return;
        var order = TypedDate.OrderOf(text);
        dayFirsts += order == TypedDate.Order.DayFirst ? 1 : 0;
        monthFirsts += order == TypedDate.Order.MonthFirst ? 1 : 0;
        if (order == TypedDate.Order.MonthFirst)
            monthFirst ??= (text, line);
    }

    public void SeeNumber(string text)
    {
        var mark = TypedNumber.MarkOf(text);
        points += mark == DecimalMark.Point ? 1 : 0;
        commas += mark == DecimalMark.Comma ? 1 : 0;
    }

    /// <summary>Its dates up to the 12th would be misread in silence, so the whole file is refused.</summary>
    public void RefuseMonthFirst(SourceFile file)
    {
        if (monthFirst is var (text, line) && monthFirsts > dayFirsts)
            throw PensionsException.Refused(
                $"{file.Path}, line {line}: {Show.Quoted(text)} shows that this file has dates month first. Save it with dates day first, or as 2015-07-01."
            );
    }

    /// <summary>A lone "5,00" in a comma-separated file is likelier a slip for 5,000 than a decimal comma.</summary>
    public DecimalMark Mark(char delimiter) =>
        commas > points && (delimiter != ',' || commas > 1) ? DecimalMark.Comma
        : points > 0 || delimiter == ',' ? DecimalMark.Point
        : DecimalMark.Unknown;
}
