namespace Pensions.Rules.Values;

/// <summary>One field of a record. A workflow's outputs are the fields of one.</summary>
internal sealed record Field(string Name, string Label, DataType Type, bool Optional)
{
    /// <summary>Encoded once, since every case writes it.</summary>
    public JsonEncodedText JsonName { get; } = JsonEncodedText.Encode(Name);
}
