using System.Runtime.CompilerServices;

namespace Pensions.Rules.Testing;

internal static class Setup
{
    /// <summary>
    /// Every test runs under a culture with decimal commas: Turkish, with its own capital I, for the core, and German
    /// for the rest.
    /// </summary>
    [ModuleInitializer]
    public static void Start()
    {
        var name = typeof(Setup).Assembly.GetName().Name == "Pensions.Rules.Tests" ? "tr-TR" : "de-DE";
        var cultures = CultureInfo.GetCultures(CultureTypes.SpecificCultures);
        if (Array.Find(cultures, culture => culture.Name == name) is { } found)
        {
            CultureInfo.DefaultThreadCurrentCulture = found;
            CultureInfo.CurrentCulture = found;
        }

        DiffEngine.DiffRunner.Disabled = true;
        ThreadPool.SetMinThreads(32, 32);
    }

    /// <summary>A store on either database. Without a PostgreSQL server, its tests are reported as skipped.</summary>
    public static Scratch ScratchOn(bool postgres)
    {
        Skip.If(postgres && Scratch.PostgresUrl is null, "PENSIONS_TEST_POSTGRES is not set.");
        return new Scratch(postgres ? Backend.Postgres : Backend.Sqlite);
    }

    public static void Has(this string text, params string[] parts)
    {
        foreach (var part in parts)
        {
            Assert.True(text.Contains(part, StringComparison.Ordinal), $"Expected '{part}' in:\n{text}");
        }
    }

    public static void Lacks(this string text, string part) =>
        Assert.False(text.Contains(part, StringComparison.Ordinal), $"Did not expect '{part}' in:\n{text}");
}
