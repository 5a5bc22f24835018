using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Pensions.Rules.Cli;

/// <summary>
/// Shows long work on a terminal, and turns the first Ctrl+C into a clean stop. A second one ends the process.
/// </summary>
internal sealed class ProgressBar : IProgress<WorkProgress>, IDisposable
{
    private const int Width = 30;
    private const string ClearLine = "\r\u001b[K";

    private static readonly TimeSpan BetweenDrawings = TimeSpan.FromMilliseconds(100);

    private readonly TextWriter error;
    private readonly bool isTerminal = !Console.IsErrorRedirected;
    private readonly CancellationTokenSource interrupted = new();
    private readonly PosixSignalRegistration[] signals;
    private long lastDrawn = Stopwatch.GetTimestamp();
    private bool isShowing;

    public ProgressBar(TextWriter error)
    {
        this.error = error;
        signals =
        [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt),
        ];
    }

    public CancellationToken Interrupted => interrupted.Token;

    public void Report(WorkProgress value)
    {
        if (!isTerminal || value.Total == 0 || Stopwatch.GetElapsedTime(lastDrawn) < BetweenDrawings)
        {
            return;
        }

        var filled = (int)(Math.Min(value.Done, value.Total) * Width / value.Total);
        var bar = new string('#', filled).PadRight(Width, '-');
        var percent = value.Done * 100 / value.Total;
        error.Write($"\r[{bar}] {percent, 3}%  {Display.Count(value.Done)} of {Display.Count(value.Total)}");
        lastDrawn = Stopwatch.GetTimestamp();
        isShowing = true;
    }

    public void Clear()
    {
        if (isShowing)
        {
            error.Write(ClearLine);
        }

        isShowing = false;
    }

    public void Dispose()
    {
        Clear();
        Array.ForEach(signals, signal => signal.Dispose());
        interrupted.Dispose();
    }

    private void Interrupt(PosixSignalContext context)
    {
        var isFirst = !interrupted.IsCancellationRequested;
        context.Cancel = isFirst;
        interrupted.Cancel();
    }
}
