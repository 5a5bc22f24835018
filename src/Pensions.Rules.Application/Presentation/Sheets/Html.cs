using System.Net;

namespace Pensions.Rules.Application.Presentation;

/// <summary>Builds a web page. Whatever is given as text is encoded, so that it can never be markup.</summary>
internal sealed class Html
{
    private readonly StringBuilder page = new();

    /// <summary>Markup of the program's own.</summary>
    public void Markup(string markup) => page.Append(markup).Append('\n');

    /// <summary>An element that holds only text.</summary>
    /// <param name="style">Its class.</param>
    public void Text(string element, string? text, string? style = null) =>
        Within(element, style, () => page.Append(Encoded(text)));

    public void Within(string element, string? style, Action writeContent)
    {
        page.Append(style is null ? $"<{element}>" : $"<{element} class=\"{style}\">");
        writeContent();
        page.Append("</").Append(element).Append(">\n");
    }

    public override string ToString() => page.ToString();

    /// <summary>The page is UTF-8, so a pound sign can stay as it is, for whoever searches the file.</summary>
    private static string? Encoded(string? text) =>
        WebUtility.HtmlEncode(text)?.Replace("&#163;", "£", StringComparison.Ordinal);
}
