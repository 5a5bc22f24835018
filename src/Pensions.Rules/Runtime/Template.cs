using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime;

/// <summary>One expression of a message, with the text before it.</summary>
internal sealed record TemplatePart(string Before, Code<Value> Code, DataType Type);

/// <summary>A message whose expressions are put into words for each case.</summary>
/// <param name="rest">The text after the last expression.</param>
internal sealed class Template(TemplatePart[] parts, string rest)
{
    public string Fill(Frame frame)
    {
        if (parts.Length == 0)
        {
            return rest;
        }

        var text = new StringBuilder();
        foreach (var part in parts)
        {
            var value = part.Code.Run(frame);
            text.Append(part.Before).Append(frame.Words(value, part.Type));
        }

        return text.Append(rest).ToString();
    }
}
