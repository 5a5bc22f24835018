using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <summary>In JSON Lines, the fields that are kept, and those whose inputs get their values from elsewhere.</summary>
internal sealed class JsonFields(Input[] inputs, CaseReading reading)
{
    private readonly HashSet<string> keptSeen = [];
    private readonly HashSet<string> suppliedSeen = [];

    public void See(RawCase raw)
    {
        keptSeen.UnionWith(reading.Kept.Where(name => TextOf(raw, name) is not null));
        suppliedSeen.UnionWith(reading.Supplied.Where(name => raw[name] is not null));
    }

    public void RequireKept(SourceFile file)
    {
        if (reading.Kept.Except(keptSeen).FirstOrDefault() is { } missing)
        {
            throw PensionsException.Refused(
                $"{file.Path}: no case has a field {Show.Quoted(missing)} to keep or to group by."
            );
        }
    }

    public IEnumerable<string> Warnings() => suppliedSeen.Select(CaseReading.NotRead);

    /// <summary>Takes the kept fields out of a case, unless they are also its inputs.</summary>
    public CaseRow SetApart(CaseRow row)
    {
        if (reading.Kept.Count == 0)
        {
            return row;
        }

        string?[] kept = [.. reading.Kept.Select(name => KeptColumns.Tidied(TextOf(row.Case, name)))];
        row.Case.Values.RemoveAll(given => IsKept(given.Name) && !inputs.Any(input => input.Name == given.Name));
        return row with { Kept = kept };
    }

    private static string? TextOf(RawCase raw, string name) =>
        KeptColumns.AreAlike(name, RawCase.ReferenceName)
            ? raw.Reference
            : raw.Values.Find(given => KeptColumns.AreAlike(given.Name, name)).Value.Text;

    private bool IsKept(string field) => reading.Kept.Any(name => KeptColumns.AreAlike(field, name));
}
