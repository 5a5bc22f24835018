using System.Text.Json.Serialization;

namespace Pensions.Rules.Application;

/// <summary>For a type whose JSON leaves out what would be needed to make it again, such as a value's unit.</summary>
internal abstract class WriteOnlyConverter<T> : JsonConverter<T>
{
    public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
        throw new NotSupportedException(
            $"A {typeof(T).Name} cannot be read from JSON. Read it as a JsonElement, or find its record by its id."
        );
}
