namespace Pensions.Rules.Benchmarks;

/// <summary>A run of the real command, in a process of its own.</summary>
/// <param name="Megabytes">Its peak working set.</param>
internal sealed record MeasuredCommand(double Seconds, double Megabytes, JsonElement Json)
{
    public static MeasuredCommand Run(Scratch scratch, params string[] args)
    {
        var clock = Stopwatch.StartNew();
        var peak = 0L;
        using var child = Child.Pensions(scratch.Store, args);
        while (!child.Process.WaitForExit(50))
        {
            peak = Math.Max(peak, child.Process.HasExited ? 0 : child.Process.PeakWorkingSet64);
            child.Process.Refresh();
        }

        return new MeasuredCommand(clock.Elapsed.TotalSeconds, peak / 1e6, child.Wait().Expect(0).Json);
    }
}
