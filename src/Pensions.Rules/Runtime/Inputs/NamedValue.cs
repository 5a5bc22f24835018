namespace Pensions.Rules.Runtime.Inputs;

/// <summary>One value of a case, under the name that it was given with, which need not be an input's.</summary>
internal readonly record struct NamedValue(string Name, RawValue Value);
