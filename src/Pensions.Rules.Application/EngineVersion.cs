using System.Reflection;

namespace Pensions.Rules.Application;

internal static class EngineVersion
{
    /// <summary>The version and the start of the commit, as in <c>1.0.0+3f2a9c1b07d4</c>. Every record carries it.</summary>
    public static readonly string Text = Shorten(
        typeof(EngineVersion).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion
    );

    private static string Shorten(string version) =>
        version.IndexOf('+') is >= 0 and var plus ? version[..Math.Min(version.Length, plus + 13)] : version;
}
