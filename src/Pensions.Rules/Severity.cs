using System.Text.Json.Serialization;

namespace Pensions.Rules;

/// <summary>Whether a <see cref="Finding"/> stops a release.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Severity>))]
public enum Severity
{
    /// <summary>The release cannot be imported or approved.</summary>
    [JsonStringEnumMemberName("error")]
    Error,

    /// <summary>The approver must accept it, with a reason.</summary>
    [JsonStringEnumMemberName("warning")]
    Warning,
}
