namespace Pensions.Rules.Store.Sqlite;

/// <summary>
/// A lock that is granted in the order asked for, so that a batch cannot keep it from a single calculation. It is not
/// re-entrant.
/// </summary>
internal sealed class FairLock
{
    private readonly object monitor = new();
    private long nextTicket;
    private long nowServing;

    /// <summary>Waits for all who asked earlier. Disposing of the turn passes the lock on.</summary>
    public Turn Take()
    {
        lock (monitor)
        {
            var ticket = nextTicket;
            nextTicket++;
            while (ticket != nowServing)
            {
                Monitor.Wait(monitor);
            }
        }

        return new Turn(this);
    }

    private void Release()
    {
        lock (monitor)
        {
            nowServing++;
            Monitor.PulseAll(monitor);
        }
    }

    internal readonly struct Turn(FairLock owner) : IDisposable
    {
        public void Dispose() => owner.Release();
    }
}
