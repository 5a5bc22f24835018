using Pensions.Rules.Values;

namespace Pensions.Rules.Definitions;

/// <summary>Which way figures go, from each row to the next. They may stay level, as rounded figures do.</summary>
internal enum Trend
{
    Falls,
    Rises,
}

/// <summary>The bounds on some figures. Each is a number or a date, and is absent if it is not given.</summary>
internal sealed record ExpectedFigures
{
    public Value Min { get; init; }

    public Value Max { get; init; }

    /// <summary>Unlike <see cref="Min"/>, a figure may not equal it.</summary>
    public Value Above { get; init; }

    /// <summary>Unlike <see cref="Max"/>, a figure may not equal it.</summary>
    public Value Below { get; init; }

    /// <summary>The largest figure must be at least this. It tells apart two tables that both fall to nil.</summary>
    public Value Reaches { get; init; }

    public bool Whole { get; init; }

    public Trend? Trend { get; init; }

    /// <summary>Which way they go from the first figure to the last, whatever they do between.</summary>
    public Trend? Overall { get; init; }

    public bool IsForDates => Bounds.Any(bound => bound.IsDate);

    public bool IsForNumbers => Whole || Bounds.Any(bound => bound.IsNumber);

    private Value[] Bounds => [Min, Above, Max, Below, Reaches];
}
