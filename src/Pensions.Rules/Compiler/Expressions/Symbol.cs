using Pensions.Rules.Runtime;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>What one parameter of a rewritten expression means.</summary>
internal abstract record Symbol;

internal sealed record NumberSymbol(decimal Number) : Symbol;

/// <summary>A text in quotes, or the name of a field or a function.</summary>
internal sealed record TextSymbol(string Text) : Symbol;

internal sealed record VariableSymbol(Variable Variable) : Symbol;

/// <summary>A constant of a factor set, and the slot that keeps it once a case has read it.</summary>
internal sealed record ConstantSymbol(FactorUse Use, int Slot) : Symbol;

/// <summary>The object on which the parser sees a function being called.</summary>
internal sealed record FunctionsSymbol : Symbol;
