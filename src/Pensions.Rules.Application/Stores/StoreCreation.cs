namespace Pensions.Rules.Application.Stores;

/// <summary>
/// Decides whether a missing store may be created, and sees that someone is told when it is. A mistyped address would
/// otherwise answer from the bundled factors, as if they were the scheme's own.
/// </summary>
internal sealed class StoreCreation(PensionsOptions options)
{
    private const string Variable = "Pensions__CreateStore";

    private readonly bool? isAllowed = options.CreateStore;
    private readonly Action<string> warn = options.Warn ?? WarnOnStandardError;
    private Notice? untold;

    /// <summary>The setting is read only now, so that a slip in it cannot close a store that exists.</summary>
    public void RefuseUnlessAllowed(Database database)
    {
        if (!(isAllowed ?? PensionsOptions.ReadCreateStore(FromEnvironment()) ?? true))
        {
            throw PensionsException.NotFound(
                $"There is no store at {database.Name}, and none was created, because {PensionsOptions.CreateStoreSetting} is false."
            );
        }
    }

    public void Announce(Database database)
    {
        warn($"There was no store at {database.Name}, so a new one was created, with only the bundled factors.");
        untold = new Notice(
            NoticeCodes.StoreCreated,
            "There was no store, so a new one was created, with only the bundled factors. "
                + "If you meant one that exists, check its address."
        );
    }

    /// <summary>Only the first to ask gets it.</summary>
    public Notice? TakeNotice() => untold is null ? null : Interlocked.Exchange(ref untold, null);

    private static void WarnOnStandardError(string message) =>
        Console.Error.WriteLine("pensions: " + Show.OneLine(message));

    /// <summary>As .NET's configuration reads it: in any case, and with a colon or two underscores.</summary>
    private static string? FromEnvironment()
    {
        var names = Environment.GetEnvironmentVariables().Keys.Cast<string>();
        var name = names.FirstOrDefault(name =>
            name.Replace(":", "__", StringComparison.Ordinal).Equals(Variable, StringComparison.OrdinalIgnoreCase)
        );
        return name is null ? null : Environment.GetEnvironmentVariable(name);
    }
}
