using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;

namespace Pensions.Rules.Application;

/// <summary>What the use cases return is written as JSON in one way, for the command line and for HTTP alike.</summary>
internal static class Reports
{
    public static readonly JsonSerializerOptions Options = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow,
        AllowDuplicateProperties = false,
        Encoder = JsonText.Readable.Encoder,
        TypeInfoResolver = new DefaultJsonTypeInfoResolver(),
        Converters =
        {
            new DateConverter(),
            new Writing<ResultValue>((json, value) => value.WriteTo(json)),
            new Writing<CalculationResult>((json, result) => Results.ResultJson.Write(json, result)),
        },
    };

    public static string ToJson<T>(T report) => JsonSerializer.Serialize(report, Options);

    public static T FromJson<T>(string json) => JsonSerializer.Deserialize<T>(json, Options)!;

    private sealed class DateConverter : JsonConverter<LocalDate>
    {
        public override LocalDate Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            TypedDate.ReadOrNull(reader.GetString()) ?? throw new JsonException();

        public override void Write(Utf8JsonWriter writer, LocalDate value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.Iso());
    }

    private sealed class Writing<T>(Action<Utf8JsonWriter, T> write) : JsonConverter<T>
    {
        /// <summary>A job's report is read back from the store, and holds values but never a whole result.</summary>
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            ResultValue.Stored(JsonElement.ParseValue(ref reader)) is T value
                ? value
                : throw new NotSupportedException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options) =>
            write(writer, value);
    }
}
