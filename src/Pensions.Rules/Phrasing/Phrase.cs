namespace Pensions.Rules.Phrasing;

/// <summary>An expression, or a part of one, in words. Names stay apart, so that a page can mark them.</summary>
internal sealed class Phrase
{
    private readonly Phrase[] parts;

    private Phrase(Tightness tightness, string text, Phrase[] parts)
    {
        Tightness = tightness;
        Text = text;
        this.parts = parts;
    }

    public Tightness Tightness { get; }

    /// <summary>Empty except in one of the <see cref="Pieces"/>.</summary>
    public string Text { get; }

    /// <summary>It is the label of an input, a step, a field or a constant.</summary>
    public bool IsName { get; private init; }

    /// <summary>Its runs of text and its names, in order.</summary>
    public IEnumerable<Phrase> Pieces => parts.Length == 0 ? [this] : parts.SelectMany(part => part.Pieces);

    public static implicit operator Phrase(string text) => new(Tightness.Single, text, []);

    public static Phrase Name(string label) => new(Tightness.Single, label, []) { IsName = true };

    public static Phrase Of(Tightness tightness, params Phrase[] parts) => new(tightness, "", parts);

    /// <summary>Puts phrases in place of <c>{0}</c> to <c>{9}</c>.</summary>
    public static Phrase Fill(Tightness tightness, string pattern, params Phrase[] values)
    {
        var parts = new List<Phrase>();
        var at = 0;
        for (var open = pattern.IndexOf('{'); open >= 0; open = pattern.IndexOf('{', at))
        {
            parts.Add(pattern[at..open]);
            parts.Add(values[pattern[open + 1] - '0']);
            at = open + "{0}".Length;
        }

        parts.Add(pattern[at..]);
        return Of(tightness, [.. parts]);
    }

    /// <summary>Like "a, b and c".</summary>
    public static Phrase Series(IReadOnlyList<Phrase> items)
    {
        var parts = new List<Phrase>();
        for (var i = 0; i < items.Count; i++)
        {
            if (i > 0)
            {
                parts.Add(i == items.Count - 1 ? " and " : ", ");
            }

            parts.Add(items[i].AsOperand());
        }

        return Of(Tightness.Words, [.. parts]);
    }

    /// <summary>In brackets if it is looser than this.</summary>
    public Phrase AtLeast(Tightness needed) => Tightness < needed ? Of(Tightness.Single, "(", this, ")") : this;

    /// <summary>Fit to stand among words: one value, or else in brackets.</summary>
    public Phrase AsOperand() => AtLeast(Tightness.Negative);

    /// <summary>As plain text, with each name in quotation marks.</summary>
    public override string ToString() =>
        parts.Length == 0 && !IsName ? Text : AppendTo(new StringBuilder(64)).ToString();

    private StringBuilder AppendTo(StringBuilder text)
    {
        foreach (var part in parts)
        {
            part.AppendTo(text);
        }

        return IsName ? text.Append('‘').Append(Text).Append('’') : text.Append(Text);
    }
}
