using Pensions.Rules.Dates;

namespace Pensions.Rules.Tests;

public class AgesTests
{
    [Fact]
    public void Ages_and_periods_agree_with_counting_day_by_day()
    {
        var random = new Random(1);
        var twoYears = Enumerable.Range(0, 731).Select(day => new LocalDate(1959, 1, 1).PlusDays(day));
        var monthEnds = twoYears.Where(date => date.Day >= 28);
        var anyDays = Enumerable.Range(0, 100).Select(_ => new LocalDate(1896, 1, 1).PlusDays(random.Next(40_000)));
        Assert.All(monthEnds.Concat(anyDays), CountFiveYearsFrom);
    }

    [Theory]
    [InlineData("2015-02-28", 54)]
    [InlineData("2015-03-01", 55)]
    [InlineData("2016-02-29", 56)]
    public void Born_on_29_February_a_member_is_older_on_1_March(string on, int age) =>
        Assert.Equal(age, Ages.CompleteYears(new LocalDate(1960, 2, 29), TypedDate.Require(on, "")));

    private static void CountFiveYearsFrom(LocalDate start)
    {
        var months = 0;
        for (var day = start.PlusDays(1); day < start.PlusYears(5); day = day.PlusDays(1))
        {
            // A month completes on the same day number, or on the 1st after a month that lacks it.
            var followsShortMonth = day.Day == 1 && day.PlusDays(-1).Day < start.Day;
            var completes = day.Day == start.Day || followsShortMonth;
            if (completes)
            {
                months++;
                Assert.Equal(day, Ages.AddMonths(start, months));
            }

            Assert.Equal(months, Ages.CompleteMonths(start, day));
            Assert.Equal(months / 12, Ages.CompleteYears(start, day));
            Assert.Equal(completes ? months : months + 1, Ages.MonthsRoundedUp(start, day));
        }
    }
}
