using Microsoft.Extensions.Primitives;

namespace Pensions.Rules.Server.Pages.Forms;

/// <summary>What was typed into a page, kept as typed so that the page can be shown again with its errors.</summary>
internal sealed class FormState
{
    private readonly Dictionary<string, string> values = [];
    private readonly List<FormError> errors = [];
    private readonly List<Notice> checks = [];

    /// <summary>A date has a box for each of these, named like <c>from.day</c>.</summary>
    public static IReadOnlyList<string> DateParts { get; } = ["day", "month", "year"];

    public IReadOnlyList<FormError> Errors => errors;

    public bool HasErrors => errors.Count > 0;

    /// <summary>It has what was posted after a session had ended.</summary>
    public bool IsRestored { get; private set; }

    /// <summary>Without the space around it. Null if that leaves nothing.</summary>
    public string? this[string name]
    {
        get => AsTyped(name)?.Trim() is { Length: > 0 } text ? text : null;
        set => values[name] = value ?? "";
    }

    /// <summary>Null only if the form has no such field.</summary>
    public string? AsTyped(string name) => values.GetValueOrDefault(name);

    public void Fill(IEnumerable<KeyValuePair<string, StringValues>> sent)
    {
        foreach (var (name, value) in sent)
        {
            values[name] = value.ToString();
        }
    }

    /// <summary>Makes the form just as it was posted. A recorded case's checks may not fit that, so they go.</summary>
    public void Restore(IReadOnlyDictionary<string, string> posted)
    {
        IsRestored = true;
        values.Clear();
        checks.Clear();
        foreach (var (name, value) in posted)
        {
            values[name] = value;
        }
    }

    /// <summary>Starts a field on a value, unless it has been given one, even an empty one.</summary>
    public void Suggest(string name, string value) => values.TryAdd(name, value);

    /// <summary>
    /// The three boxes of a date as one text, with a question mark for an empty one. Null if all are.
    /// </summary>
    public string? DateText(string name)
    {
        var parts = DateParts.Select(part => this[$"{name}.{part}"]).ToList();
        return parts.TrueForAll(part => part is null) ? null : string.Join('/', parts.Select(part => part ?? "?"));
    }

    public void SetDate(string name, LocalDate date)
    {
        foreach (var (part, number) in DateParts.Zip([date.Day, date.Month, date.Year]))
        {
            values[$"{name}.{part}"] = Display.Digits(number);
        }
    }

    public void AddError(FormError error) => errors.Add(error);

    public void AddRefusal(PensionsException refusal, string? field)
    {
        errors.Add(new FormError(field, Remedies.ForPages.Explain(refusal)));
        var blocking = refusal.Findings.Where(finding => finding.IsError());
        errors.AddRange(blocking.Select(finding => new FormError(null, finding.ToString())));
    }

    /// <summary>Keeps a recorded case's checks, to show beside their fields. They do not stop the form.</summary>
    public void AddChecks(IEnumerable<Notice> notices) => checks.AddRange(notices.Where(each => each.IsCheckOnCase()));

    /// <summary>All that was doubted of one field, or null.</summary>
    public string? CheckFor(string name)
    {
        var messages = checks.Where(check => check.Input == name).Select(check => check.Message).ToList();
        return messages.Count == 0 ? null : string.Join(' ', messages);
    }

    /// <summary>All that is wrong with one field, or null.</summary>
    public string? ErrorFor(string name)
    {
        var messages = errors.Where(error => error.Field == name).Select(error => error.BesideField).ToList();
        return messages.Count == 0 ? null : string.Join(' ', messages);
    }
}
