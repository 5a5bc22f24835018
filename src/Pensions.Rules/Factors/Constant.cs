using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Factors;

/// <summary>A single number or date of a factor set.</summary>
internal sealed record Constant(string Name, Value Value, string? Label = null, string? Paragraph = null)
{
    /// <summary>The date from which it may be out of date.</summary>
    public LocalDate? ReviewAfter { get; init; }

    /// <summary>A constant's value in the unit in which it is read, such as 4.5% or £30,000.00.</summary>
    public static string Words(Value value, DataType readAs)
    {
        var type = TypeOf(value, readAs);
        return type == DataType.Number ? Show.Exact(value.Number) : ValueFormat.Words(value, type);
    }

    /// <summary>A draft may hold a value that cannot be read in the way intended, and it is then shown plain.</summary>
    public static DataType TypeOf(Value value, DataType readAs)
    {
        if (value.IsDate)
        {
            return DataType.Date;
        }

        var canHaveUnit = readAs.Unit != Unit.Plain && Math.Abs(value.Number) < decimal.MaxValue / 1000;
        return canHaveUnit ? readAs : DataType.Number;
    }
}
