using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Pensions.Rules.Application;

/// <summary>The one way in which reports are written as JSON, for the command line and for HTTP alike.</summary>
public static class PensionsJson
{
    /// <summary>
    /// Camel-case names, no nulls, ISO dates and times, and enums in lower case with hyphens. They are read-only.
    /// </summary>
    public static JsonSerializerOptions Options => field ??= CreateOptions();

    /// <summary>
    /// For a writer of the same JSON. It leaves £ as it is, so its text must not go into a page unencoded.
    /// </summary>
    public static JsonWriterOptions WriterOptions => JsonText.Readable;

    /// <summary>Gives other options the same settings, such as those of a web host.</summary>
    public static void Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = JsonNamingPolicy.CamelCase;
        options.PropertyNameCaseInsensitive = false;
        options.NumberHandling = JsonNumberHandling.Strict;
        options.DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull;
        options.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
        options.AllowDuplicateProperties = false;
        options.Encoder = JsonText.Readable.Encoder;
        options.Converters.Add(new DateConverter());
        options.Converters.Add(new TimeConverter());
        options.Converters.Add(new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower, allowIntegerValues: false));
    }

    /// <summary>A report as indented JSON, ending in a line feed.</summary>
    public static string Indented<T>(T report)
    {
        // A result needs no serializer, which takes a command longer to start than the calculation does.
        if (report is CalculationResult result)
        {
            return result.ToJson();
        }

        return JsonText.Indented(json => JsonSerializer.Serialize(json, report, Options));
    }

    /// <summary>Writes what <see cref="Indented"/> gives, a little at a time, since a report may list millions of cases.</summary>
    public static void WriteIndented<T>(TextWriter output, T report)
    {
        if (report is CalculationResult result)
        {
            output.Write(result.ToJson());
            return;
        }

        using (var json = new Utf8JsonWriter(new TextBufferWriter(output), JsonText.Readable with { Indented = true }))
        {
            JsonSerializer.Serialize(json, report, Options);
        }

        output.Write('\n');
    }

    /// <summary>
    /// Reads JSON that a person wrote. Comments and trailing commas are allowed. A repeated name is refused, since
    /// either value could be meant.
    /// </summary>
    /// <param name="text">The JSON.</param>
    /// <param name="place">What to call it if it is refused, such as "The body".</param>
    public static JsonElement Parse(string text, string place) => JsonText.Parse(text, place);

    private static JsonSerializerOptions CreateOptions()
    {
        var options = new JsonSerializerOptions { TypeInfoResolver = new DefaultJsonTypeInfoResolver() };
        Configure(options);
        options.MakeReadOnly();
        return options;
    }

    private sealed class DateConverter : TextConverter<LocalDate>
    {
        protected override LocalDate FromText(string text) => TypedDate.ReadOrNull(text) ?? throw new JsonException();

        protected override string ToText(LocalDate value) => value.Iso();
    }

    private sealed class TimeConverter : TextConverter<Instant>
    {
        protected override Instant FromText(string text) => StoredTime.Read(text) ?? throw new JsonException();

        protected override string ToText(Instant value) => StoredTime.Write(value);
    }
}
