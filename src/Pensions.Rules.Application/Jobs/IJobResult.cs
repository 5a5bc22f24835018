using System.Text.Json.Serialization;

namespace Pensions.Rules.Application.Jobs;

/// <summary>The report of a finished job, which is the same as when its work is done directly.</summary>
[JsonConverter(typeof(JobResultConverter))]
public interface IJobResult;

internal sealed class JobResultConverter : WriteOnlyConverter<IJobResult>
{
    public override void Write(Utf8JsonWriter writer, IJobResult value, JsonSerializerOptions options) =>
        JsonSerializer.Serialize(writer, value, value.GetType(), options);
}
