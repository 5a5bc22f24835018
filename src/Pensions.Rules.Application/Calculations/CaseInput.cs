namespace Pensions.Rules.Application.Calculations;

/// <summary>
/// A case as it was given: inputs by name, with an optional <c>reference</c>. Nothing in it has been checked against a
/// calculation. It never changes.
/// </summary>
public sealed class CaseInput
{
    private const string UsualPlace = "The case";

    private readonly JsonElement json;
    private readonly IReadOnlyList<InputChange> changes;

    internal CaseInput(JsonElement json, IReadOnlyList<InputChange>? changes = null)
    {
        this.json = json;
        this.changes = changes ?? [];
    }

    /// <summary>A case with no inputs.</summary>
    public static CaseInput Empty { get; } = new(JsonElement.Parse("{}"));

    /// <summary>A public field that was passed over would be an input lost in silence.</summary>
    private static JsonSerializerOptions WithFields => field ??= new(PensionsJson.Options) { IncludeFields = true };

    /// <summary>Reads one JSON object. Comments and trailing commas are allowed.</summary>
    /// <param name="json">The case.</param>
    /// <param name="place">What to call it if it is refused.</param>
    public static CaseInput FromJson(string json, string place = UsualPlace)
    {
        if (json.Length > Limits.CaseBytes)
        {
            throw RawCase.TooLarge(place);
        }

        return new CaseInput(JsonText.Parse(json, place));
    }

    /// <summary>Reads a file that holds one JSON object.</summary>
    public static CaseInput FromFile(InputFile file) => FromJson(file.Source.ReadText(Limits.CaseBytes), file.Path);

    /// <summary>
    /// Takes an object, whose properties and fields are named in camel case; a dictionary, whose keys are the inputs'
    /// names; or a string of JSON. A null is an input left out. A date may be a <see cref="LocalDate"/> or a
    /// <see cref="DateOnly"/>.
    /// </summary>
    public static CaseInput From(object inputs)
    {
        ArgumentNullException.ThrowIfNull(inputs);
        return inputs switch
        {
            CaseInput given => given,
            string json => FromJson(json),
            _ => FromJson(Serialize(inputs)),
        };
    }

    /// <summary>The same case, with these values set or removed.</summary>
    public CaseInput With(IEnumerable<InputChange> more) => new(json, [.. changes, .. more]);

    /// <summary>
    /// The same text for two cases that differ only in order, spacing or trailing zeros. It holds the case's personal
    /// data, so hash it before it is kept.
    /// </summary>
    public string Fingerprint() => ToRaw().Canonical();

    internal static CaseInput Of(StoredRecord record) =>
        new(
            record.Inputs,
            record.Reference is { } reference ? [new InputChange(RawCase.ReferenceName, reference)] : null
        );

    internal RawCase ToRaw()
    {
        var raw = RawCase.FromJson(json);
        return changes.Count == 0 ? raw : raw.With(changes.Select(change => (change.Path, change.Text)));
    }

    private static string Serialize(object inputs)
    {
        try
        {
            return JsonSerializer.Serialize(inputs, WithFields);
        }
        catch (Exception e)
            when (e is JsonException or NotSupportedException or ArgumentException or InvalidOperationException)
        {
            throw new PensionsException(Failure.Refused, $"{UsualPlace} cannot be written as JSON. {e.Message}", e);
        }
    }
}
