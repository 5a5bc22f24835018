using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <summary>One case of a file.</summary>
/// <param name="Line">Where the case starts in its file.</param>
internal readonly record struct CaseRow(int Line, RawCase Case);
