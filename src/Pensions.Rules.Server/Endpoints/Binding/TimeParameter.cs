namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>A moment, or a whole day, in a query.</summary>
internal readonly record struct TimeParameter(DayOrTime Time)
{
    public static bool TryParse(string text, out TimeParameter parameter)
    {
        DayOrTime.Read(text, out var time);
        parameter = time is null ? default : new TimeParameter(time);
        return time is not null;
    }
}
