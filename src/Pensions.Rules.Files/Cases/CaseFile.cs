using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <summary>
/// A file of cases, of any length. Opening it reads it through once, so that anything wrong with the file as a whole is
/// refused before a single case is recorded.
/// </summary>
/// <param name="Count">How many cases it holds.</param>
/// <param name="Cases">Reads the file again, one case at a time.</param>
internal sealed record CaseFile(long Count, IReadOnlyList<string> Warnings, IEnumerable<CaseRow> Cases)
{
    /// <summary>Why a file that has no references gets a warning.</summary>
    public const string WithoutReferences =
        "Results can be matched to cases only by their order, and a member's records cannot be found by reference.";

    /// <summary>The cases, and an empty place for each that has been erased.</summary>
    public IEnumerable<CaseRow> Places { get; init; } = Cases;

    /// <summary>How it is set out, for a file of some of its rows. Null once an erasure has rewritten it.</summary>
    public SourceLayout? Layout { get; init; }

    /// <summary>Opens CSV, a workbook or JSON Lines. A file with no cases is refused.</summary>
    public static CaseFile Open(SourceFile file, Input[] inputs, CaseReading? reading = null)
    {
        if (file.IsParsedCases)
        {
            return ParsedCases.Open(file);
        }

        reading ??= CaseReading.Plain;
        var opened = file.IsJson ? JsonLinesCases.Open(file, inputs, reading) : OpenSheet(file, inputs, reading);
        if (opened.Count == 0)
        {
            throw PensionsException.Refused($"{file.Path} has no cases.");
        }

        return opened;
    }

    private static CaseFile OpenSheet(SourceFile file, Input[] inputs, CaseReading reading)
    {
        var warnings = new List<string>();
        var sheet = CaseSheet.Find(file, inputs, reading, warnings);
        var survey = CaseSurvey.Of(sheet, warnings);
        return new CaseFile(survey.Count, warnings, new CaseSheetReader(sheet, survey).Cases())
        {
            Layout = SourceLayout.Of(sheet, survey),
        };
    }
}
