namespace Pensions.Rules.Testing;

internal static class Repository
{
    public static readonly string Root = Find(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>The real command, as built in the same configuration as this assembly.</summary>
    public static string Command =>
        At(
            "src/Pensions.Rules.Cli/bin",
            new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name,
            "net10.0/pensions.dll"
        );

    public static string At(params string[] parts) => Path.GetFullPath(Path.Combine([Root, .. parts]));

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Pensions.Rules.sln")) ? folder.FullName : Find(folder.Parent!);
}
