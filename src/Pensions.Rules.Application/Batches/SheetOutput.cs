using Pensions.Rules.Files.Cases;
using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application.Batches;

/// <summary>A batch's results as CSV, or as the first sheet of a workbook, with a row for each case.</summary>
/// <param name="start">Starts the sheet with these headings.</param>
internal sealed class SheetOutput(Func<List<string>, SheetWriter> start, ResultColumns columns, ResultsPlan plan)
    : IBatchOutput
{
    public const int ReferenceColumn = 0;

    private readonly string storeInWords = plan.Store.ToString();
    private SheetWriter? writer;

    // Most rows have the same messages as the one before, so their text is kept.
    private List<Notice> lastNotices = [];
    private string? lastMessages;

    private List<string> Headings =>
        [
            "reference",
            "id",
            "outcome",
            .. columns.Headings,
            "messages",
            "checks",
            "store",
            .. plan.Shape.VariedHeadings,
            .. plan.Shape.KeptHeadings,
        ];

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

        writer ??= start(Headings);
        foreach (var worked in cases)
        {
            WriteRow(writer, worked);
        }

        return true;
    }

    public void Finish(BatchReport report) => writer!.Finish();

    public void Dispose() { }

    private static List<Notice> NoticesOf(WorkedCase worked) =>
        worked.HasEnded
            ? [.. StatusNotices.AddedTo(worked.Notices, worked.Recording!.Value.Life)]
            : worked.NoticesWithLine();

    private void WriteRow(SheetWriter sheet, WorkedCase worked)
    {
        sheet.Write(worked.SafeReference);
        sheet.Write(worked.Recording?.Id.Value);
        sheet.Write(worked.Outcome.Name());
        columns.Write(sheet, worked.Fields, worked.Outputs);
        sheet.Write(Messages(NoticesOf(worked)));
        sheet.Write(worked.ChecksText);
        sheet.Write(storeInWords);
        foreach (var text in worked.Scenario?.Texts ?? [])
        {
            sheet.Write(text);
        }

        foreach (var text in worked.Kept ?? [])
        {
            sheet.Write(text);
        }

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
