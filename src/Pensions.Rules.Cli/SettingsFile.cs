using Microsoft.Extensions.Configuration;

namespace Pensions.Rules.Cli;

/// <summary>The one setting of the service that every command heeds, from the same files as the service reads.</summary>
internal static class SettingsFile
{
    /// <summary>Null if there is no such file. Loading .NET's configuration would then only slow the command's start.</summary>
    public static bool? CreateStore()
    {
        var files = Files();
        return files.Length == 0 ? null : PensionsOptions.ReadCreateStore(Read(files));
    }

    /// <summary>Those of every setting in the files. It is slow, and is wanted only when a store is to be created.</summary>
    public static IEnumerable<string> Names() => Files().SelectMany(NamesIn);

    private static string[] Files()
    {
        var environment = Environment.GetEnvironmentVariable("DOTNET_ENVIRONMENT")
            ?? Environment.GetEnvironmentVariable("ASPNETCORE_ENVIRONMENT")
            ?? "Production";
        return Array.FindAll(["appsettings.json", $"appsettings.{environment}.json"], File.Exists);
    }

    private static IEnumerable<string> NamesIn(string file)
    {
        try
        {
            var settings = new ConfigurationBuilder().AddJsonFile(Path.GetFullPath(file)).Build();
            return settings.AsEnumerable().Select(setting => setting.Key);
        }
        catch (InvalidDataException)
        {
            // It does not speak of the setting, or it would have been refused already, so it may be another program's.
            return [];
        }
    }

    /// <summary>A command may be run in any program's folder, so only a file that speaks of the setting must be sound.</summary>
    private static string? Read(string[] files)
    {
        var builder = new ConfigurationBuilder();
        foreach (var file in files.Where(MentionsIt))
        {
            builder.AddJsonFile(Path.GetFullPath(file));
        }

        try
        {
            return builder.AddEnvironmentVariables().Build()[PensionsOptions.CreateStoreSetting];
        }
        catch (InvalidDataException e)
        {
            throw Remedies.Refusal($"{e.Message} {e.GetBaseException().Message}");
        }
    }

    private static bool MentionsIt(string file) =>
        File.ReadAllText(file).Contains(nameof(PensionsOptions.CreateStore), StringComparison.OrdinalIgnoreCase);
}
