namespace Pensions.Rules;

/// <summary>Something the reader of a result must know, or the reason there is no figure.</summary>
/// <param name="Code">Stable, for programs. The message may be reworded.</param>
/// <param name="Paragraph">The paragraph of the guidance behind it.</param>
/// <param name="Input">The input at fault in an invalid case, such as <c>pay.2.amount</c>.</param>
public sealed record Notice(string Code, string Message, string? Paragraph = null, string? Input = null)
{
    /// <summary>Whether a person must look before the figure is used.</summary>
    public NoticeLevel Level { get; init; }

    /// <summary>Whether it is a check on the factors, and so would be the same for any case that reads them.</summary>
    public bool IsCheckOnFactors() => Level == NoticeLevel.Check && IsAboutFactors();

    /// <summary>Whether it is a check on this case itself, such as an input that looks mistyped.</summary>
    public bool IsCheckOnCase() => Level == NoticeLevel.Check && !IsAboutFactors();

    private bool IsAboutFactors() => Code.StartsWith("factors-", StringComparison.Ordinal);
}
