using Microsoft.AspNetCore.Antiforgery;

namespace Pensions.Rules.Server.Pages;

internal enum Control
{
    Text,
    Money,
    Percent,
    Number,
    Date,
    Radios,
    Select,
    Checkbox,
    File,
    Files,
    Secret,
}

/// <summary>One question. Its value and its error come from the <see cref="Form"/>.</summary>
internal sealed record FormField(string Name, string Label, Control Control = Control.Text, string? Hint = null)
{
    public IReadOnlyList<(string Value, string Label)> Options { get; init; } = [];

    public string Id => IdOf(Name);

    /// <summary>The first of several radio buttons has the field's own id, so that an error's link leads to it.</summary>
    public static string IdOf(string name, int option = 0) =>
        "f-" + name.Replace('.', '-') + (option == 0 ? "" : "-" + option.Digits());
}

/// <summary>What was typed into a page, kept as typed so that the page can be shown again with its errors.</summary>
internal sealed class Form
{
    public static readonly string[] DateParts = ["day", "month", "year"];

    public Dictionary<string, string> Values { get; } = [];

    /// <summary>The field is empty where an error belongs to no one field.</summary>
    public List<(string Field, string Message)> Errors { get; } = [];

    public string? this[string name] => Values.GetValueOrDefault(name)?.Trim() is { Length: > 0 } value ? value : null;

    public async Task ReadAsync(HttpContext http)
    {
        var posted = http.Request.HasFormContentType
            ? await http.Request.ReadFormAsync(http.RequestAborted).ConfigureAwait(false)
            : FormCollection.Empty;
        await http.RequestServices.GetRequiredService<IAntiforgery>().ValidateRequestAsync(http).ConfigureAwait(false);
        foreach (var (name, value) in posted)
            Values[name] = value.ToString();
    }

    /// <summary>Beside its field, an error need not begin by naming it.</summary>
    public string? ErrorFor(string name, string label) =>
        string.Join(
            ' ',
            Errors
                .Where(error => error.Field == name)
                .Select(error =>
                    error.Message.Split(": ", 2) is [var place, var rest]
                    && label.StartsWith(place.Split(", ")[^1], StringComparison.Ordinal)
                        ? rest
                        : error.Message
                )
        )
            is { Length: > 0 } text
            ? text
            : null;

    /// <summary>Gives nothing, and notes the error, if the field is empty.</summary>
    public string Need(string name, string error)
    {
        if (this[name] is null)
            Errors.Add((name, error));
        return this[name] ?? "";
    }

    /// <summary>The three boxes of a date, as one text.</summary>
    public string? DateText(string name) =>
        DateParts.Select(part => this[$"{name}.{part}"]).ToList() is var parts && parts.Exists(part => part is not null)
            ? string.Join('/', parts.Select(part => part ?? "?"))
            : null;

    /// <param name="missing">The error if it is left empty; null if it may be.</param>
    public LocalDate? Date(string name, string? missing)
    {
        LocalDate date = default;
        var text = DateText(name);
        if ((text is null ? missing : TypedDate.Read(text, out date)) is { } error)
            Errors.Add((name, error));
        return date == default ? null : date;
    }

    public void SetDate(string name, LocalDate date)
    {
        foreach (var (part, number) in DateParts.Zip([date.Day, date.Month, date.Year]))
            Values[$"{name}.{part}"] = number.Digits();
    }

    /// <summary>Leaves the handler if any field is at fault, so that the page is shown again.</summary>
    public void Check()
    {
        if (Errors.Count > 0)
            throw new Faulty();
    }

    internal sealed class Faulty : Exception;
}
