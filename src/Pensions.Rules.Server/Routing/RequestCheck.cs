using Microsoft.Extensions.Primitives;
using Pensions.Rules.Application.Knowing;
using Pensions.Rules.Server.OpenApi;

namespace Pensions.Rules.Server.Routing;

/// <summary>Finds every field at fault in a request at once. A misspelt one is never ignored, since it could have changed the answer.</summary>
internal static class RequestCheck
{
    private const int MostListed = 50;

    public static void Parameters(IEnumerable<KeyValuePair<string, StringValues>> given, Parameter[] known)
    {
        var errors = given
            .Take(MostListed)
            .Select(pair =>
                (
                    pair.Key,
                    Array.Find(known, parameter => parameter.Name.Equals(pair.Key, StringComparison.OrdinalIgnoreCase))
                        is { } parameter
                        ? ProblemWith(parameter, pair.Value)
                        : Unknown(pair.Key, known.Select(other => other.Name))
                )
            )
            .Concat(
                known
                    .Where(parameter =>
                        parameter is { Required: true, Type: not "file" }
                        && !given.Any(pair =>
                            pair.Key.Equals(parameter.Name, StringComparison.OrdinalIgnoreCase) && pair.Value != ""
                        )
                    )
                    .Select(parameter => (parameter.Name, (string?)"This is required."))
            );
        Refuse(errors);
    }

    public static T Body<T>(JsonElement json)
    {
        if (json.ValueKind != JsonValueKind.Object)
            throw new Problem(400, "The body must be a JSON object.");
        var members = ReportSchemas.MembersOf(typeof(T));
        Refuse(
            json.EnumerateObject()
                .Take(MostListed)
                .Where(field => !members.Exists(member => member.Name == field.Name))
                .Select(field => (field.Name, (string?)Unknown(field.Name, members.Select(member => member.Name))))
                .Concat(
                    members.Select(member =>
                        (
                            member.Name,
                            json.Field(member.Name) is { } value ? Misfit(value, member.Type)
                            : member.Required ? "This is required."
                            : null
                        )
                    )
                )
        );
        return json.Deserialize<T>(Reports.Options)!;
    }

    private static string Unknown(string name, IEnumerable<string> known) =>
        $"This route takes no {Show.Quoted(name)}.{Spelling.DidYouMean(name, known)}";

    private static string? Misfit(JsonElement value, Type type)
    {
        try
        {
            return value.Deserialize(type, Reports.Options) is object?[] items && items.Contains(null)
                ? "No item may be null."
                : null;
        }
        catch (Exception e) when (e is JsonException or InvalidOperationException)
        {
            return type == typeof(LocalDate)
                ? "This must be a date, like 2026-03-30."
                : $"This must be of the JSON type '{new ReportSchemas().Of(type)["type"] ?? "object"}'.";
        }
    }

    private static string? ProblemWith(Parameter parameter, StringValues values)
    {
        if (values.Count > 1 && parameter.Type != "list")
            return "This is given more than once.";
        if (values.ToString() is not { Length: > 0 } text)
            return null;
        return parameter.Type switch
        {
            "date" => TypedDate.Read(text.Trim(), out _),
            "time" => TypedTime.Read(text, out _),
            "integer" => int.TryParse(text, CultureInfo.InvariantCulture, out _)
                ? null
                : "This must be a whole number.",
            "boolean" => bool.TryParse(text, out _) ? null : "This must be true or false.",
            _ => parameter.Type.Split('|') is [_, _, ..] choices && !choices.Contains(text)
                ? $"This must be {Show.Either(choices)}."
                : null,
        };
    }

    private static void Refuse(IEnumerable<(string Field, string? Message)> found)
    {
        List<(string Field, string Message)> errors =
        [
            .. found.Where(error => error.Message is not null).Select(error => (error.Field, error.Message!)),
        ];
        if (errors.Count > 0)
            throw new Problem(
                400,
                string.Join(' ', errors.Select(error => $"{Show.Quoted(error.Field)}: {error.Message}"))
            )
            {
                Errors = errors,
            };
    }
}
