using System.IO.Compression;

namespace Pensions.Rules.Application.Batches;

/// <summary>A zip file with a printable sheet for each of a batch's records, as each stands now.</summary>
/// <param name="varied">The names of the inputs that were varied, whose values tell a member's sheets apart.</param>
internal sealed class SheetArchive(RecordedBatch batch, IReadOnlyList<string> varied)
{
    /// <summary>A zip file's index is held in memory until the end.</summary>
    private const int MostSheets = 50_000;

    private const int LongestPart = 40;

    public static void RequireFewEnough(long cases)
    {
        if (cases > MostSheets)
        {
            throw PensionsException.Refused(
                $"Sheets can be made for at most {Show.Count(MostSheets)} cases at once, "
                    + $"and this batch has {Show.Count(cases)}."
            );
        }
    }

    /// <param name="stream">It is left open.</param>
    public void Write(Stream stream, LongWork work)
    {
        RequireFewEnough(batch.Count);
        using var zip = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        var done = 0L;
        foreach (var record in batch.Pages().SelectMany(page => page))
        {
            var result = batch.Reader.ResultWithHindsight(record.Entry, record.Life);
            using var entry = zip.CreateEntry(NameOf(result), CompressionLevel.Fastest).Open();
            entry.Write(Encoding.UTF8.GetBytes(new MemberSheet(result).ToHtml()));
            done++;
            work.Reached(done, batch.Count);
        }
    }

    /// <summary>Letters and digits alone are safe in a file's name on every system.</summary>
    private static string Safe(string text) =>
        string.Concat(text.Take(LongestPart).Select(each => char.IsAsciiLetterOrDigit(each) ? each : '-')).Trim('-');

    private static string TextOf(Figure input) =>
        new SuppliedValue(input.Name, input.Label, input.Value.Type, input.Value.Value).Text;

    private string NameOf(CalculationResult result)
    {
        var scenario = result.Inputs.Where(input => varied.Contains(input.Name)).Select(TextOf);
        string[] parts = [result.Reference ?? "", string.Join('-', scenario), result.Id!];
        return string.Join('_', parts.Select(Safe).Where(part => part != "")) + ".html";
    }
}
