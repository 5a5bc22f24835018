using Pensions.Rules.Files.Sheets;
using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <param name="Line">Where the case starts in its file.</param>
internal readonly record struct CaseRow(int Line, RawCase Case);

/// <summary>
/// A file of cases, of any length. Opening it reads it through once, so that anything wrong with the file as a whole is
/// refused before a single case is recorded.
/// </summary>
/// <param name="Count">How many cases it holds.</param>
/// <param name="Cases">Reads the file again, one case at a time.</param>
internal sealed record CaseFile(long Count, IReadOnlyList<string> Warnings, IEnumerable<CaseRow> Cases)
{
    public static CaseFile Open(SourceFile file, Input[] inputs)
    {
        var opened = file.IsJson ? OpenJsonLines(file, inputs) : CaseSheet.Open(file, inputs);
        return opened.Count > 0 ? opened : throw PensionsException.Refused($"{file.Path} has no cases.");
    }

    /// <summary>An empty file with a column for each input.</summary>
    public static void WriteTemplate(Stream stream, FileFormat format, Input[] inputs)
    {
        var names = inputs
            .SelectMany(input =>
                input.IsList ? input.Fields.Select(field => $"{input.Name}.{field.Name}") : [input.Name]
            )
            .Prepend(RawCase.ReferenceName);
        SheetWriter.Create(stream, format, names, textColumns: 0).Finish();
    }

    private static CaseFile OpenJsonLines(SourceFile file, Input[] inputs)
    {
        var (habits, count) = (new FileHabits(), 0L);
        var dates = inputs.Where(input => input.Type.Kind == Values.Kind.Date).Select(input => input.Name).ToList();
        foreach (var (line, raw) in JsonLines(file))
        {
            count++;
            foreach (var name in dates)
                habits.SeeDate(raw[name]?.Text ?? "", line);
        }

        habits.RefuseMonthFirst(file);
        return new CaseFile(count, [], JsonLines(file));
    }

    public static IEnumerable<CaseRow> JsonLines(SourceFile file)
    {
        using var reader = TextFile.Open(file);
        foreach (var (index, text) in LineReader.Lines(reader, Limits.CaseBytes).Index())
        {
            if (text?.Trim() is "" or "\u001a")
                continue;
            if (index == 0 && text?.Trim() is "{" or ['[', ..])
                throw PensionsException.Refused(
                    $"{file.Path} is not JSON Lines. Put each case on a line of its own, as one object."
                );
            yield return new CaseRow(index + 1, Parse(text));
        }
    }

    private static RawCase Parse(string? text)
    {
        try
        {
            return RawCase.Parse(text ?? throw RawCase.TooLarge("The case"), "The case", nameLine: false);
        }
        catch (PensionsException e)
        {
            return new RawCase().Refuse(RawCase.Unreadable, e.Message);
        }
    }
}
