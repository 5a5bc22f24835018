namespace Pensions.Rules.Application.Audit;

/// <summary>Gives a correction's whole exercise from the ledger, and records nothing. Making one checks the request.</summary>
internal sealed class CorrectionReporter
{
    private readonly Workspace workspace;
    private readonly OutputFile? output;
    private readonly Correction correction;

    public CorrectionReporter(Workspace workspace, CorrectionRequest request)
    {
        this.workspace = workspace;
        output = request.Cases;
        correction = Correction.Of([request.Release, .. request.Also], new RecordReader(workspace.Read()));
    }

    public CorrectionReport Report(LongWork work)
    {
        output?.RefuseIfInUse(workspace);
        using var file = output?.Begin();
        var sheet = file is null ? null : new ChangedCaseSheet(file.Start(), output!.Format, workspace.Read().Store);
        var tally = new CorrectionTally(isBesideFile: file is not null);
        var head = workspace.Database.Read(LedgerQueries.Head);
        foreach (var effect in correction.Effects(workspace.Database, work))
        {
            tally.Add(effect);
            if (effect.Whole is { } change)
            {
                sheet?.Write(change);
            }
        }

        var report = tally.Report(correction, new LedgerPosition(head.Position));
        if (sheet is not null)
        {
            sheet.WriteApart("Quotes", tally.Apart.AllQuotes);
            SummarySheet.Write(sheet.Workbook, CountsOf(report), tally.Totals, NotesOn(report));
            sheet.Workbook.Finish();
        }

        file?.Keep();
        return report;
    }

    private static SummaryCount[] CountsOf(CorrectionReport report) =>
        [
            new("Examined", report.Examined, "Unaffected, affected, erased and void"),
            new("Unaffected", report.Unaffected),
            new("Affected", report.Affected, "Done and outstanding"),
            new("Done", report.Recalculated),
            new("Outstanding", report.Outstanding),
            new("Suspended", report.Suspended, "These are among the outstanding"),
            new("Erased", report.Erased, "Nobody can tell whether these were affected"),
            new("Void", report.Void, "These would be affected, but have been set aside"),
            new("Quotes", report.Quotes?.Count ?? 0, "Not among the examined, and on a sheet of their own"),
            new("To check", report.Questioned?.Count ?? 0, "The answer stands, but would now be given a check"),
        ];

    private List<string> NotesOn(CorrectionReport report)
    {
        var releases = correction.States.Select(state =>
            $"Release {state.Id} of {state.Release.Name}, from {Show.Date(state.Release.EffectiveFrom)}: {state.Status.Name()}."
        );
        var made = $"Made on {Display.Time(workspace.Now)}, from the ledger as far as entry {report.Position}.";
        return [.. report.Warnings, made, .. releases];
    }
}
