namespace Pensions.Rules.Server.Pages.Holding;

/// <summary>What one token stands for: either a page or a form.</summary>
internal sealed record HeldItem
{
    public HeldPage? Page { get; init; }

    public HeldForm? Form { get; init; }
}

/// <summary>The page that answered a POST.</summary>
internal sealed record HeldPage(int Status, string Html)
{
    public IResult ToResult() => TypedResults.Text(Html, "text/html; charset=utf-8", statusCode: Status);
}

/// <summary>A form that was posted and not acted on.</summary>
/// <param name="HadFile">A file was chosen. Files are never held.</param>
internal sealed record HeldForm(Dictionary<string, string> Fields, bool HadFile);
