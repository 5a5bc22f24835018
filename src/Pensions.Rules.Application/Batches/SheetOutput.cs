using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>A batch's results as CSV or Excel, with a row for each case.</summary>
internal sealed class SheetOutput(Stream stream, OutputFormat format, ResultColumns columns, StoreIdentity store)
    : IBatchOutput
{
    private const int ReferenceColumn = 0;

    private readonly string storeInWords = store.ToString();
    private SheetWriter? writer;

    // Most rows have the same messages as the one before, so their text is kept.
    private List<Notice> lastNotices = [];
    private string? lastMessages;

    public bool Write(List<WorkedCase> cases)
    {
        var widened = false;
        foreach (var worked in cases)
        {
            widened |= columns.Widen(worked.Fields, worked.Outputs);
        }

        if (widened && writer is not null)
        {
            return false;
        }

        writer ??= SheetWriter.Create(
            stream,
            format.ToFileFormat(),
            ["reference", "id", "outcome", .. columns.Headings, "messages", "checks", "store"],
            ReferenceColumn
        );
        foreach (var worked in cases)
        {
            WriteRow(writer, worked);
        }

        return true;
    }

    public void Finish() => writer!.Finish();

    /// <summary>An invalid case's reference has not been checked, and may hold anything.</summary>
    private static string? ReferenceOf(WorkedCase worked) =>
        worked is { Prepared: null, Reference: { } text } ? Show.OneLine(text) : worked.Reference;

    private static List<Notice> NoticesOf(WorkedCase worked) =>
        worked.HasEnded
            ? [.. StatusNotices.AddedTo(worked.Notices, worked.Recording!.Value.Life)]
            : worked.NoticesWithLine();

    private static string? ChecksOf(WorkedCase worked) =>
        worked.HasChecks ? string.Join(' ', worked.Checks.Select(check => check.Message)) : null;

    private void WriteRow(SheetWriter sheet, WorkedCase worked)
    {
        sheet.Write(ReferenceOf(worked));
        sheet.Write(worked.Recording?.Id.Value);
        sheet.Write(worked.Outcome.Name());
        columns.Write(sheet, worked.Fields, worked.Outputs);
        sheet.Write(Messages(NoticesOf(worked)));
        sheet.Write(ChecksOf(worked));
        sheet.Write(storeInWords);
        sheet.EndRow();
    }

    private string? Messages(List<Notice> notices)
    {
        if (!notices.SequenceEqual(lastNotices))
        {
            lastNotices = notices;
            lastMessages = string.Join(' ', notices.Select(notice => notice.Message));
        }

        return lastMessages;
    }
}
