namespace Pensions.Rules.Application.Presentation;

/// <summary>A result's notices as a sheet sets them out: the same on a page and on the command line.</summary>
public sealed class NoticeGroups
{
    /// <summary>What stands above a figure that has a check on its case.</summary>
    public const string ChecksHeading = "Check before use";

    /// <summary>What stands above <see cref="OnFactors"/>.</summary>
    public const string FactorsHeading = "Check the factors";

    /// <summary>Sorts a result's notices, each into one group.</summary>
    public NoticeGroups(CalculationResult result)
    {
        var hasFigure = result.Outcome == Outcome.Calculated && !result.IsErased;
        Cause = hasFigure || result.IsErased ? null : result.Notices.ElementAtOrDefault(0);

        var rest = result.Notices.Skip(Cause is null ? 0 : 1).ToList();
        OnStatus = rest.FindAll(StatusNotices.IsOne);
        rest.RemoveAll(StatusNotices.IsOne);
        OnCase = rest.FindAll(notice => notice.IsCheckOnCase());
        OnFactors = rest.FindAll(notice => notice.IsCheckOnFactors());
        Others = rest.FindAll(notice => notice.Level != NoticeLevel.Check);
        OnCaseHeading = hasFigure ? ChecksHeading : "Check the case";
    }

    /// <summary>Why there is no figure. Null if there is one, or if the reason has been erased.</summary>
    public Notice? Cause { get; }

    /// <summary>That the record is a quote, superseded or void, or has a rival. These go above all else.</summary>
    public IReadOnlyList<Notice> OnStatus { get; }

    /// <summary>The checks on the case itself, which a person must look at first.</summary>
    public IReadOnlyList<Notice> OnCase { get; }

    /// <summary>What stands above <see cref="OnCase"/>. With no figure, a slip may be why there is none.</summary>
    public string OnCaseHeading { get; }

    /// <summary>
    /// The checks that any case on these factors gets. They are apart, so that they do not drown the rare ones.
    /// </summary>
    public IReadOnlyList<Notice> OnFactors { get; }

    /// <summary>What is only for information.</summary>
    public IReadOnlyList<Notice> Others { get; }
}
