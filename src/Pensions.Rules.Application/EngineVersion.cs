using System.Reflection;

namespace Pensions.Rules.Application;

/// <summary>The version of this program, which every record carries.</summary>
public static class EngineVersion
{
    private const int CommitLength = 12;

    /// <summary>The version and the start of the commit, as in <c>1.0.0+3f2a9c1b07d4</c>.</summary>
    public static string Text { get; } = Read();

    private static string Read()
    {
        var version = typeof(EngineVersion)
            .Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!
            .InformationalVersion;
        var plus = version.IndexOf('+');
        return plus < 0 ? version : version[..Math.Min(version.Length, plus + 1 + CommitLength)];
    }
}
