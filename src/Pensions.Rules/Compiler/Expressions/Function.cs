using System.Reflection;
using Pensions.Rules.Runtime;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>What one function of the language takes and gives.</summary>
/// <param name="MethodName">Its method in <see cref="Functions"/>; null for <c>has</c>, which is not called.</param>
internal sealed record Function(string Name, string? MethodName, DataType Result, Kind[] Takes)
{
    /// <summary>Of money, it gives money.</summary>
    public bool KeepsUnit { get; init; }

    /// <summary>It takes two or more arguments.</summary>
    public bool Folds { get; init; }

    public MethodInfo Method => typeof(Functions).GetMethod(MethodName!)!;
}
