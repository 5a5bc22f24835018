namespace Pensions.Rules;

/// <summary>What is wrong with an invalid case, in parts, so that a form can show it beside its field.</summary>
/// <param name="Code">That of the <see cref="Notice"/> which says the same in one sentence.</param>
/// <param name="Input">The input's path, such as <c>pay.2.amount</c>. Null if no one input is at fault.</param>
/// <param name="Label">The input in words, such as "Pay, item 2, Amount". Null if it is not a known input.</param>
/// <param name="Cause">What is wrong, without the input's name.</param>
/// <param name="Hint">How to write the value as text. A form that has its own control for it leaves this out.</param>
public sealed record InputProblem(string Code, string? Input, string? Label, string Cause, string? Hint = null);
