using Pensions.Rules.Files;

namespace Pensions.Rules.Application.Releases;

/// <summary>A file that was given, or some of its sheets, from which nothing was taken.</summary>
/// <param name="File">As its user named it.</param>
/// <param name="Sheets">
/// Empty where it is the whole file. A table that shares its sheet with one that was taken has its reference too.
/// </param>
/// <param name="Reason">Why, as a sentence.</param>
public sealed record LeftOut(string File, IReadOnlyList<string> Sheets, string Reason)
{
    /// <summary>The place, and then the reason.</summary>
    public override string ToString()
    {
        var noun = Sheets.Count == 1 ? "sheet" : "sheets";
        var place = Sheets.Count == 0 ? File : $"{File}, {noun} {Show.All(Sheets.Select(Show.Quoted))}";
        return $"{place}: {Reason}";
    }

    internal static LeftOut Of(Unused unused) => new(unused.File, unused.Sheets, unused.Reason);
}
