namespace Pensions.Rules.Application.Presentation;

/// <summary>The one style sheet by which a record's page, and a sheet in a file of its own, are printed.</summary>
internal static class SheetStyles
{
    public const string Resource = "sheet.css";

    private static string Common => field ??= Read();

    public static string For(CalculationResult result)
    {
        var whose = result.Reference is { } reference ? $"Reference {reference}" : "No reference";
        var status = result.Status is null or RecordStatus.Live ? "" : $" ({result.Status.Value.Name()})";
        return $$"""
            {{Common}}
            @page {
              @top-left { content: {{Literal(whose)}}; }
              @top-right { content: {{Literal($"Store: {result.Store}")}}; }
              @bottom-left { content: {{Literal($"Record {result.Id}{status}")}}; }
            }

            """;
    }

    /// <summary>
    /// Anything but a letter, a digit, a space or a hyphen is escaped, so no text can end the string or its element.
    /// </summary>
    private static string Literal(string text)
    {
        var escaped = text.EnumerateRunes().Select(rune => IsPlain(rune) ? rune.ToString() : $"\\{rune.Value:x} ");
        return $"\"{string.Concat(escaped)}\"";
    }

    private static bool IsPlain(Rune rune) => rune.IsAscii && (Rune.IsLetterOrDigit(rune) || rune.Value is ' ' or '-');

    private static string Read()
    {
        using var reader = new StreamReader(typeof(SheetStyles).Assembly.GetManifestResourceStream(Resource)!);
        return reader.ReadToEnd();
    }
}
