using Pensions.Rules.Text;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>A message with expressions in braces, such as <c>At {age}, the lump sum is payable.</c></summary>
/// <param name="Rest">The text after the last expression.</param>
internal sealed record CheckedTemplate(IReadOnlyList<CheckedTemplate.Part> Parts, string Rest)
{
    /// <summary>An expression that is in error is reported, and left out.</summary>
    public static CheckedTemplate Check(string text, Scope scope, FindingPlace place)
    {
        var parts = new List<Part>();
        var at = 0;
        for (var open = text.IndexOf('{'); open >= 0; open = text.IndexOf('{', at))
        {
            var close = text.IndexOf('}', open);
            if (close < 0)
            {
                place.Error("syntax", $"In {Show.Quoted(text)}: a brace is never closed.");
                break;
            }

            var expression = text[(open + 1)..close];
            if (scope.Check(expression, place) is { } term)
            {
                parts.Add(new Part(text[at..open], expression, term));
            }

            at = close + 1;
        }

        return new CheckedTemplate(parts, text[at..]);
    }

    /// <summary>One expression, with the text before it.</summary>
    internal sealed record Part(string Before, string Expression, Term Term);
}
