using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Pensions.Rules.Cli;

/// <summary>Shows long work on a terminal, and turns the first Ctrl+C into a clean stop. A second one ends the process.</summary>
internal sealed class ProgressBar : IDisposable
{
    private const int Width = 30;

    private readonly TextWriter error;
    private readonly CancellationTokenSource interrupted = new();
    private readonly PosixSignalRegistration[] signals;
    private long drawn = Stopwatch.GetTimestamp();
    private bool showing;

    public ProgressBar(TextWriter error)
    {
        this.error = error;
        Progress = new Progress(Console.IsErrorRedirected ? null : Draw, interrupted.Token);
        signals = Array.ConvertAll([PosixSignal.SIGINT, PosixSignal.SIGTERM], signal =>
            PosixSignalRegistration.Create(signal, context =>
            {
                context.Cancel = !interrupted.IsCancellationRequested;
                interrupted.Cancel();
            })
        );
    }

    public Progress Progress { get; }

    public void Clear()
    {
        if (showing)
            error.Write("\r\u001b[K");
        showing = false;
    }

    public void Dispose()
    {
        Clear();
        foreach (var signal in signals)
            signal.Dispose();
        interrupted.Dispose();
    }

    private void Draw(long done, long total)
    {
        if (Stopwatch.GetElapsedTime(drawn).TotalMilliseconds < 100 || total == 0)
            return;
        var filled = (int)(Math.Min(done, total) * Width / total);
        error.Write(
            $"\r[{new string('#', filled)}{new string('-', Width - filled)}] {done * 100 / total, 3}%  {Show.Count(done)} of {Show.Count(total)}"
        );
        (drawn, showing) = (Stopwatch.GetTimestamp(), true);
    }
}
