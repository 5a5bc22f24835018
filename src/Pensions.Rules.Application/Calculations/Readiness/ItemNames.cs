using System.Text.RegularExpressions;

namespace Pensions.Rules.Application.Calculations;

/// <summary>The names of tables and constants, as a person would list them.</summary>
internal static partial class ItemNames
{
    private const int ShortestRange = 4;
    private const int MostDigits = 9;

    /// <summary>Each once, with T2 before T10.</summary>
    public static List<string> InOrder(IEnumerable<string> names) =>
        [.. names.Distinct().OrderBy(WithNumbersPadded, StringComparer.Ordinal)];

    /// <summary>Such as "T1 to T9, T11 and T12". A range stands for every number in it.</summary>
    /// <param name="names">In order.</param>
    public static string InWords(IReadOnlyList<string> names)
    {
        var runs = new List<List<string>>();
        foreach (var name in names)
        {
            if (runs.Count == 0 || name != NextAfter(runs[^1][^1]))
            {
                runs.Add([]);
            }

            runs[^1].Add(name);
        }

        return Show.All(runs.SelectMany(Shortened));
    }

    private static List<string> Shortened(List<string> run) =>
        run.Count < ShortestRange ? run : [$"{run[0]} to {run[^1]}"];

    private static string WithNumbersPadded(string name) =>
        Number().Replace(name, number => number.Value.PadLeft(MostDigits, '0'));

    /// <summary>Null if the name does not end in a number.</summary>
    private static string? NextAfter(string name)
    {
        var ending = NumberAtEnd().Match(name);
        if (!ending.Success)
        {
            return null;
        }

        var next = int.Parse(ending.Value, CultureInfo.InvariantCulture) + 1;
        return name[..ending.Index] + next.Digits().PadLeft(ending.Length, '0');
    }

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Number();

    [GeneratedRegex("[0-9]{1,9}$")]
    private static partial Regex NumberAtEnd();
}
