using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Files.Cases;

/// <summary>One case of a file.</summary>
/// <param name="Line">Where the case starts in its file.</param>
internal readonly record struct CaseRow(int Line, RawCase Case)
{
    /// <summary>Null for a case of one row.</summary>
    public FurtherLines? FurtherLines { get; init; }

    /// <summary>A doubt about how it stood in its file, which its inputs alone would not raise again.</summary>
    public Notice? Check { get; init; }
}
