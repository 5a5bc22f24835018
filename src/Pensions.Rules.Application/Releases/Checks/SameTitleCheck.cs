namespace Pensions.Rules.Application.Releases.Checks;

/// <summary>People choose a calculation by its title, so no two should be listed with the same one.</summary>
internal static class SameTitleCheck
{
    /// <param name="after">With the draft in it.</param>
    public static IEnumerable<Finding> Run(Release draft, Catalogue after)
    {
        var listed = after.ListedNames().ToList();
        if (!listed.Remove(draft.Name))
        {
            return [];
        }

        var datesShown = after.WorkflowChanges.Where(date => after.Described(draft.Name, date) == draft).ToList();
        var namesakes = listed.Where(name => datesShown.Exists(date => AreAlike(after.Described(name, date), draft)));
        return namesakes.Select(name => Warning(draft, name));
    }

    private static bool AreAlike(Release one, Release other) =>
        string.Equals(one.Definition.Title.Trim(), other.Definition.Title.Trim(), StringComparison.OrdinalIgnoreCase);

    private static Finding Warning(Release draft, string namesake) =>
        Finding.Warning(
            "same-title",
            $"Its title, {Show.Quoted(draft.Definition.Title)}, is also that of {namesake}. "
                + "People choose a calculation by its title, so give it one of its own."
        );
}
