namespace Pensions.Rules.Server.Pages;

/// <summary>What the layout needs of whatever it frames.</summary>
internal interface IPageContent
{
    string Title { get; }

    /// <summary>The smaller line above the heading.</summary>
    string? Caption { get; }

    IReadOnlyList<FormError> Errors { get; }
}
