namespace Pensions.Rules.Application.Stores;

/// <summary>Knows a name that was surely meant for <see cref="PensionsOptions.CreateStoreSetting"/>, and is not it.</summary>
internal static class MisspeltSetting
{
    private const string Setting = PensionsOptions.CreateStoreSetting;
    private const string LastPart = nameof(PensionsOptions.CreateStore);

    /// <summary>As .NET's configuration reads it: in any case, and with a colon or two underscores.</summary>
    public static bool IsRight(string name) => WithColons(name).Equals(Setting, StringComparison.OrdinalIgnoreCase);

    public static bool IsNearMiss(string name)
    {
        if (IsRight(name))
        {
            return false;
        }

        var folded = Spelling.Fold(name);
        var lacksSection = folded == Spelling.Fold(LastPart);
        var isOurs = folded.StartsWith("pension", StringComparison.Ordinal);
        var isInWrongSection = isOurs && IsNear(WithColons(name).Split(':')[^1], LastPart);
        return IsNear(name, Setting) || lacksSection || isInWrongSection;
    }

    private static bool IsNear(string typed, string meant) => Spelling.Nearest(typed, [meant]) is not null;

    private static string WithColons(string name) => name.Replace("__", ":", StringComparison.Ordinal);
}
