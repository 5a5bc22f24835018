namespace Pensions.Rules.Values;

/// <summary>One field of a record. A workflow's outputs are the fields of one.</summary>
internal sealed record Field(string Name, string Label, DataType Type, bool Optional)
{
    /// <summary>In the record of a call that catches, it is absent only if the callee stopped.</summary>
    public bool IsPresentIfCalculated { get; init; }

    /// <summary>Encoded once, since every case writes it.</summary>
    public JsonEncodedText JsonName { get; } = JsonEncodedText.Encode(Name);
}
