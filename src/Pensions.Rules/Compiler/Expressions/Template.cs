using Pensions.Rules.Runtime;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler.Expressions;

/// <summary>A message with expressions in braces, such as <c>At {age}, the lump sum is payable.</c></summary>
internal sealed class Template
{
    private readonly List<(string Before, Code<Value> Code, DataType Type)> parts = [];
    private readonly string rest;

    public Template(string text, Scope scope, Fields place, string[]? facts)
    {
        var at = 0;
        Text = text;
        while (text.IndexOf('{', at) is >= 0 and var open)
        {
            var close = text.IndexOf('}', open);
            if (close < 0)
            {
                place.Error("syntax", $"In {Show.Quoted(text)}: a brace is never closed.");
                break;
            }

            var expression = text[(open + 1)..close];
            Mentions.AddRange(scope.Mentions(expression));
            if (scope.Read(expression, place, null, facts) is { } term)
                parts.Add((text[at..open], term.ToValue(), term.Type));
            at = close + 1;
        }

        rest = text[at..];
    }

    public string Text { get; }

    public List<Variable> Mentions { get; } = [];

    public string Fill(Frame frame)
    {
        if (parts.Count == 0)
            return rest;
        var text = new StringBuilder();
        foreach (var (before, code, type) in parts)
            text.Append(before).Append(ValueFormat.Words(code.Run(frame), type));
        return text.Append(rest).ToString();
    }
}
