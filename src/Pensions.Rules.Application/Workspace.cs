namespace Pensions.Rules.Application;

internal enum Opening
{
    /// <summary>Creates the store if there is none, and offers it any releases that are new in this version.</summary>
    ForWork,

    /// <summary>Creates the store if there is none, but adds nothing to one that exists.</summary>
    ForReading,

    /// <summary>Refuses a store that is not there, so that a mistyped path cannot pass a check.</summary>
    Existing,
}

/// <summary>An open store, and what this process knows of it. Every use case works through one. It is safe across threads.</summary>
internal sealed class Workspace : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(10);

    private readonly SemaphoreSlim refreshing = new(1);
    private History? history;
    private long refreshes,
        lastGood;

    private Workspace(Database database) => (Database, Recorder) = (database, new GroupCommit(database));

    public Database Database { get; }

    public GroupCommit Recorder { get; }

    public LocalDate Today => LocalDate.FromDateTime(Database.Clock.GetUtcNow().UtcDateTime);

    /// <summary>The store named, or else that in <c>PENSIONS_DB</c>, or else a file in the user's data folder.</summary>
    public static string Locate(string? location) =>
        location
        ?? (
            Environment.GetEnvironmentVariable("PENSIONS_DB") is { Length: > 0 } named
                ? named
                : Path.Combine(
                    Environment.GetFolderPath(
                        Environment.SpecialFolder.LocalApplicationData,
                        Environment.SpecialFolderOption.DoNotVerify
                    ),
                    "Pensions.Rules",
                    "pensions.db"
                )
        );

    public static Workspace Open(string? location, Opening opening = Opening.ForWork)
    {
        var workspace = new Workspace(Database.At(Locate(location)));
        try
        {
            workspace.Prepare(opening);
            return workspace;
        }
        catch
        {
            workspace.Dispose();
            throw;
        }
    }

    /// <summary>Includes everything that any process had committed when this was called.</summary>
    public History Read()
    {
        var asked = Interlocked.Read(ref refreshes);
        return refreshing.Wait(Patience) ? Refresh(asked) : throw Slow();
    }

    public async ValueTask<History> ReadAsync()
    {
        var asked = Interlocked.Read(ref refreshes);
        return await refreshing.WaitAsync(Patience).ConfigureAwait(false) ? Refresh(asked) : throw Slow();
    }

    /// <summary>
    /// Decides on a change outside the write lock, since checks can be slow, and commits it only if nothing else has
    /// changed meanwhile. Otherwise it decides again.
    /// </summary>
    /// <param name="decide">Gives what to write, or null for nothing.</param>
    public Knowledge Change(Func<Knowledge, Action<Transaction>?> decide)
    {
        while (true)
        {
            var before = Read();
            if (decide(before.Now) is not { } write)
                return before.Now;
            var done = Database.Write(transaction =>
            {
                var unchanged = before.IsAt(Database.LastGovernanceHash(transaction.Connection));
                if (unchanged)
                    write(transaction);
                return unchanged;
            });
            if (done)
                return Read().Now;
        }
    }

    /// <summary>Refuses a file to write that is the store, or one of the files being read, under any name.</summary>
    public void RefuseOverwriting(string path, params string[] inputs)
    {
        string[] own = Database.FilePath is { } file ? [file, file + "-wal", file + "-shm"] : [];
        if (own.Any(part => Files.Paths.AreSame(part, path)))
            throw PensionsException.Refused($"{path} is the store. Name another file to write.");
        if (inputs.Any(input => Files.Paths.AreSame(input, path)))
            throw PensionsException.Refused($"{path} is the file being read. Name another file to write.");
    }

    public void Dispose()
    {
        Recorder.Dispose();
        Database.Dispose();
    }

    private static PensionsException Slow() =>
        new(Failure.Unavailable, "The store is not answering. Try again shortly.");

    /// <summary>Callers that arrive together share one query, so long as it began after they asked.</summary>
    private History Refresh(long asked)
    {
        try
        {
            if (lastGood > asked)
                return history!;
            var number = Interlocked.Increment(ref refreshes);
            if (history?.IsAt(Database.Read(Database.LastGovernanceHash)) != true)
                history = new History(Database.Governance(), Database.ReleaseContent, history);
            lastGood = number;
            return history;
        }
        finally
        {
            refreshing.Release();
        }
    }

    private void Prepare(Opening opening)
    {
        if (
            opening == Opening.Existing
            && ((Database.FilePath is { } file && !File.Exists(file)) || !Database.Exists())
        )
            throw PensionsException.NotFound($"There is no store at {Database.Name}.");
        if (Path.GetDirectoryName(Database.FilePath) is { } folder && !Directory.Exists(folder))
            Files.Paths.MakePrivateFolder(folder);
        Database.Migrate(Bundle.Fill);
        if (opening == Opening.ForWork && !Database.IsReadOnly)
            Bundle.Offer(this);
    }
}
