namespace Pensions.Rules.Server.Pages;

/// <summary>What the layout needs of whatever it frames.</summary>
internal interface IPageContent
{
    string Title { get; }

    /// <summary>The smaller line above the heading.</summary>
    string? Caption { get; }

    /// <summary>What the visitor must know of how they came to be here. It stands above the heading.</summary>
    string? Announcement { get; }

    IReadOnlyList<FormError> Errors { get; }
}
