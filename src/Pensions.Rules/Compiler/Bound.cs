using Pensions.Rules.Definitions;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>One thing that each figure must be.</summary>
/// <param name="Words">To follow "expects", such as "at most 20%".</param>
internal sealed record Bound(string Words, Func<Value, bool> Allows)
{
    /// <summary>A bound on numbers says nothing of a date, nor one on dates of a number.</summary>
    /// <param name="show">Puts a figure into words, in its unit.</param>
    public static List<Bound> AllOf(ExpectedFigures figures, Func<Value, string> show)
    {
        var bounds = new List<Bound>();
        Add(figures.Min, "at least", "a date on or after", order => order >= 0);
        Add(figures.Above, "more than", "a date after", order => order > 0);
        Add(figures.Max, "at most", "a date on or before", order => order <= 0);
        Add(figures.Below, "less than", "a date before", order => order < 0);
        if (figures.Whole)
        {
            bounds.Add(new Bound("a whole number", figure => !figure.IsNumber || decimal.IsInteger(figure.Number)));
        }

        return bounds;

        void Add(Value limit, string forNumber, string forDate, Func<int, bool> allowsOrder)
        {
            if (limit.IsPresent)
            {
                var words = $"{(limit.IsDate ? forDate : forNumber)} {show(limit)}";
                bounds.Add(
                    new Bound(words, figure => figure.IsDate != limit.IsDate || allowsOrder(figure.CompareTo(limit)))
                );
            }
        }
    }
}
