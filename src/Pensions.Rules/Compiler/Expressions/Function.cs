using System.Reflection;
using Pensions.Rules.Definitions;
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

    /// <summary>The first language that has it.</summary>
    public LanguageVersion Since { get; init; } = LanguageVersion.One;

    /// <summary>For a slow function, how many steps of a case's budget each call counts as.</summary>
    public int Cost { get; init; }

    public MethodInfo Method => typeof(Functions).GetMethod(MethodName!)!;
}
