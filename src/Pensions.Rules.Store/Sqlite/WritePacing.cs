using System.Diagnostics;

namespace Pensions.Rules.Store.Sqlite;

/// <summary>
/// SQLite keeps no queue of writers, so one that never pauses would shut out other processes, which can only poll.
/// A writer that has left the lock free for long enough between its commits need not pause.
/// </summary>
internal sealed class WritePacing
{
    private static readonly TimeSpan LongestRun = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(3);
    private static readonly TimeSpan EnoughFreeTime = TimeSpan.FromMilliseconds(10);

    private long runStarted;
    private long lastWriteEnded;

    /// <summary>How long the lock has been left free since this run of writes started.</summary>
    private TimeSpan freeTime;

    public void BeforeWrite()
    {
        freeTime += Stopwatch.GetElapsedTime(lastWriteEnded);
        if (freeTime >= EnoughFreeTime)
        {
            StartRun();
        }
        else if (Stopwatch.GetElapsedTime(runStarted) > LongestRun)
        {
            Thread.Sleep(Pause);
            StartRun();
        }
    }

    public void AfterWrite() => lastWriteEnded = Stopwatch.GetTimestamp();

    private void StartRun()
    {
        runStarted = Stopwatch.GetTimestamp();
        freeTime = TimeSpan.Zero;
    }
}
