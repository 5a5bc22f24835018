using System.Text.Json.Serialization;

namespace Pensions.Rules.Application;

/// <summary>The id of a job, or of a manager's upload.</summary>
/// <param name="Value">The id as text.</param>
[JsonConverter(typeof(Converter))]
public readonly record struct JobId(string Value)
{
    /// <summary>The id as text.</summary>
    public override string ToString() => Value;

    private sealed class Converter : TextConverter<JobId>
    {
        protected override JobId FromText(string text) => new(text);
    }
}
