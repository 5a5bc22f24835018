namespace Pensions.Rules.Server.Problems;

/// <summary>What is wrong with one parameter, or one field of a body.</summary>
internal sealed record FieldError(string Field, string Message)
{
    /// <summary>
    /// A request with more fields than this is refused for those alone, so that the answer stays short.
    /// </summary>
    public const int MostListed = 50;

    public static FieldError Missing(string field) => new(field, "This is required.");

    /// <summary>A misspelt field is never ignored, since it could have changed the answer.</summary>
    public static FieldError Unknown(string field, IEnumerable<string> known) =>
        new(field, $"This route takes no {Display.Quoted(field)}.{TypedText.DidYouMean(field, known)}");

    public override string ToString() => $"{Display.Quoted(Field)}: {Message}";
}
