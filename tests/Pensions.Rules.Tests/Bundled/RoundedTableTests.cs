using Pensions.Rules.Application.Releases.Checks;

namespace Pensions.Rules.Tests.Bundled;

/// <summary>The keying check on a made-up table that grows by 2% a year, and is rounded to £10.</summary>
public class RoundedTableTests
{
    private readonly List<TableRow> rows = Rows();

    [Fact]
    public void Rounding_is_no_keying_error() => Assert.Empty(Findings());

    [Theory]
    [InlineData(2250)]
    [InlineData(2502)]
    [InlineData(25200)]
    public void A_slip_is_still_put_right(int typed)
    {
        rows[20].Cells[0] = new Value((decimal)typed);

        Findings().Single().Message.Has("likely value is 25");
    }

    [Fact]
    public void A_last_row_that_turns_in_every_column_is_the_table_s_own()
    {
        rows[^1] = rows[^1] with { Cells = Array.ConvertAll(rows[^2].Cells, cell => new Value(cell.Number - 80)) };

        Assert.Empty(Findings());
    }

    [Fact]
    public void A_last_row_that_turns_in_one_column_is_flagged()
    {
        rows[^1].Cells[0] = new Value(rows[^2].Cells[0].Number - 80);

        Assert.Equal("Own", Findings().Single().Column);
    }

    [Fact]
    public void A_last_row_that_is_a_copy_is_flagged()
    {
        rows[^1] = rows[^1] with { Cells = rows[^3].Cells };

        Assert.Equal(2, Findings().Count);
    }

    private static List<TableRow> Rows()
    {
        var rows = new List<TableRow>();
        var exact = 1696m;
        for (var age = 20; age <= 65; age++)
        {
            rows.Add(new TableRow(age.Digits(), [ToTen(exact), ToTen(exact * 1.07m)]));
            exact *= 1.02m;
        }

        return rows;

        static Value ToTen(decimal amount) => new(Math.Round(amount / 10, MidpointRounding.AwayFromZero) * 10);
    }

    private List<Finding> Findings() =>
        [
            .. KeyingErrorCheck.Run(
                new FactorTable("T", KeyKind.Whole, "Age", ["Own", "Joint"], rows, new TableLabels())
            ),
        ];
}
