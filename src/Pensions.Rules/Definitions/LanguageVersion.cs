using Pensions.Rules.Text;

namespace Pensions.Rules.Definitions;

/// <summary>A version of the workflow language. Each has all of the one before, and never changes.</summary>
internal enum LanguageVersion
{
    One = 1,
    Two = 2,
}

/// <summary>Keeps the fields of a later language out of an earlier one.</summary>
internal static class LanguageFields
{
    /// <summary>
    /// The object to read the field from; or null in language 1, where the field is unknown and a mistake.
    /// </summary>
    public static Fields? AddedInLanguageTwo(this Fields json, string field, LanguageVersion language)
    {
        if (language >= LanguageVersion.Two)
        {
            return json;
        }

        json.Explain(field, " It needs \"language\": 2.");
        return null;
    }
}
