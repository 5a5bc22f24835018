namespace Pensions.Rules.Store.Sqlite;

/// <summary>A lock that is granted in the order asked for, so that a batch cannot keep it from a single calculation.</summary>
internal sealed class TakingTurns
{
    private readonly object gate = new();
    private long issued,
        serving;

    public Turn Take()
    {
        lock (gate)
        {
            for (var ticket = issued++; ticket != serving; )
                Monitor.Wait(gate);
        }

        return new Turn(this);
    }

    internal readonly struct Turn(TakingTurns turns) : IDisposable
    {
        public void Dispose()
        {
            lock (turns.gate)
            {
                turns.serving++;
                Monitor.PulseAll(turns.gate);
            }
        }
    }
}
