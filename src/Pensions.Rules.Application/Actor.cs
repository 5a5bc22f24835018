using Pensions.Rules.Runtime.Inputs;

namespace Pensions.Rules.Application;

/// <summary>Who is acting.</summary>
/// <param name="Name">What the ledger calls them.</param>
/// <param name="Person">Who answers for it. One person may hold several keys.</param>
/// <param name="Via">How they came: <c>os:</c> and the operating-system user, <c>key:</c> and its name, or <c>oidc:</c> and the subject.</param>
internal sealed record Actor(string Name, string Person, string Via)
{
    /// <summary>Imports and approves what ships with the program.</summary>
    public static readonly Actor Program = new("Pensions.Rules", "Pensions.Rules", "program");

    public static Actor Local(string? name = null)
    {
        var user = Environment.UserName is { Length: > 0 } known ? Show.OneLine(known) : "unknown";
        name = name is null ? user : Line(name, "The name of who is acting");
        return new Actor(name, name, "os:" + user);
    }

    public static Actor Of(Subject subject, JsonElement body) =>
        new(subject.Actor, body.Text("person") ?? subject.Actor, body.Text("via") ?? "");

    /// <summary>A name or a reason for the ledger: present, on one line, and of a sensible length.</summary>
    public static string Line(string? text, string what, int most = Limits.TextLength)
    {
        text = text?.Trim() ?? "";
        var problem =
            text == "" ? "is missing"
            : text.Length > most ? $"may have at most {Show.Count(most)} characters"
            : Input.IsPlainText(text) ? null
            : "has a line break or a control character";
        return problem is null ? text : throw PensionsException.Refused($"{what} {problem}.");
    }

    public static string Reason(string? text) => Line(text, "The reason", Limits.ReasonLength);

    public static string IdempotencyKey(string? text) => Line(text, "The idempotency key", 255);

    public bool IsSamePerson(Actor other) =>
        this != Program && string.Equals(Person, other.Person, StringComparison.OrdinalIgnoreCase);

    /// <summary>A ledger entry by this actor.</summary>
    public Subject Says(string kind, Action<Utf8JsonWriter> fields) =>
        new(
            kind,
            Name,
            JsonText.Canonical(json =>
            {
                json.WriteStartObject();
                fields(json);
                if (Person != Name)
                    json.WriteString("person", Person);
                json.WriteString("via", Via);
                json.WriteEndObject();
            })
        );

    public override string ToString() => Person == Name ? Name : $"{Person} ({Name})";
}
