namespace Pensions.Rules.Application.Presentation;

/// <summary>
/// Outcomes, statuses, kinds and roles as JSON and the command line spell them, such as <c>not-permitted</c>.
/// </summary>
public static class EnumNames
{
    /// <summary>The member's name in lower case, with hyphens between its words.</summary>
    public static string Name<T>(this T value)
        where T : struct, Enum => JsonNamingPolicy.KebabCaseLower.ConvertName(value.ToString());

    /// <summary>The name of every member, in order.</summary>
    public static IReadOnlyList<string> All<T>()
        where T : struct, Enum => Array.ConvertAll(Enum.GetValues<T>(), Name);

    /// <summary>The member with exactly that name, or null.</summary>
    public static T? Parse<T>(string? name)
        where T : struct, Enum
    {
        foreach (var value in Enum.GetValues<T>())
        {
            if (value.Name() == name)
            {
                return value;
            }
        }

        return null;
    }
}
