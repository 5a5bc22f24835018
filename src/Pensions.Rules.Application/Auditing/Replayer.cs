using Pensions.Rules.Application.Records;

namespace Pensions.Rules.Application.Auditing;

/// <param name="Step">The first that differs.</param>
internal sealed record ReplayDifference(
    string Id,
    string Step,
    string? Recorded,
    string? Replayed,
    string? RecordedEngine,
    string ReplayedEngine
);

/// <param name="Checked">How many were evaluated again. Erased records cannot be, and are counted apart.</param>
/// <param name="Differing">The ids of the first 100,000 that differ.</param>
/// <param name="Differences">The detail of the first 100.</param>
internal sealed record ReplayReport(
    long Checked,
    long Erased,
    long Differ,
    List<string> Differing,
    List<ReplayDifference> Differences
);

/// <summary>Evaluates stored inputs again on the stored releases, and compares every step.</summary>
internal static class Replayer
{
    private const int MostIds = 100_000,
        MostDetails = 100;

    public static ReplayReport One(Workspace workspace, string id)
    {
        var entry = RecordReader.Find(workspace.Database, id);
        return Replay(
            workspace.Read(),
            [
                [entry],
            ],
            entry.Position,
            Progress.None
        );
    }

    public static ReplayReport All(Workspace workspace, Progress progress)
    {
        var head = workspace.Database.Read(LedgerQueries.Head).Position;
        return Replay(workspace.Read(), workspace.Database.Pages(head), head, progress);
    }

    public static ReplayReport Replay(History history, IEnumerable<List<Entry>> pages, long head, Progress progress)
    {
        var (reader, report) = (new RecordReader(history), new ReplayReport(0, 0, 0, [], []));
        foreach (var page in progress.InOrder(pages, page => Replay(reader, page)))
        {
            report.Differing.AddRange(
                page.Differences.Select(difference => difference.Id).Take(MostIds - report.Differing.Count)
            );
            report.Differences.AddRange(page.Differences.Take(MostDetails - report.Differences.Count));
            report = report with
            {
                Checked = report.Checked + page.Checked,
                Erased = report.Erased + page.Erased,
                Differ = report.Differ + page.Differences.Count,
            };
            progress.Reached(page.Last, head);
        }

        return report;
    }

    private static (long Last, int Checked, int Erased, List<ReplayDifference> Differences) Replay(
        RecordReader reader,
        List<Entry> page
    )
    {
        var records = page.FindAll(entry => entry.Subject.IsRecord);
        var erased = records.RemoveAll(entry => entry is { Content: null, ErasedBy: not null });
        return (
            page[^1].Position,
            records.Count,
            erased,
            [.. records.Select(entry => Replay(reader, entry)).OfType<ReplayDifference>()]
        );
    }

    private static ReplayDifference? Replay(RecordReader reader, Entry entry)
    {
        string? engine = null;
        try
        {
            engine = reader.BodyOf(entry).Engine;
            var record = reader.Open(entry);
            return record.FirstDivergence(reader.Replay(record)) is { } found
                ? new ReplayDifference(entry.Id, found.Step, found.Recorded, found.Replayed, engine, EngineVersion.Text)
                : null;
        }
        catch (Exception e)
            when (e
                    is PensionsException { Failure: not Failure.Unavailable }
                        or JsonException
                        or InvalidOperationException
            )
        {
            return new ReplayDifference(
                entry.Id,
                "(it cannot be replayed)",
                null,
                e.Message,
                engine,
                EngineVersion.Text
            );
        }
    }
}
