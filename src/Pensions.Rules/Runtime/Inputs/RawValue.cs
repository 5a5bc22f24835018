namespace Pensions.Rules.Runtime.Inputs;

/// <summary>One value of a case, before anything is known of its type.</summary>
/// <param name="IsNumber">It came as a JSON or Excel number, so its text is exact and has no separators.</param>
/// <param name="Items">Set for a list. With no text either, the value has a form that no input takes.</param>
internal readonly record struct RawValue(string? Text, bool IsNumber = false, List<RawCase>? Items = null);
