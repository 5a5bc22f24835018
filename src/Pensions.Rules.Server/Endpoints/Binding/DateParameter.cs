namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>A date in a query or a form: ISO, or day first as a person would type it.</summary>
internal readonly record struct DateParameter(LocalDate Date)
{
    public static bool TryParse(string text, out DateParameter parameter)
    {
        var fault = TypedText.ReadDate(text, out var date);
        parameter = new DateParameter(date);
        return fault is null;
    }
}
