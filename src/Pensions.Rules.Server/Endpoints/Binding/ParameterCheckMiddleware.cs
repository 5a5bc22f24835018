using Microsoft.Extensions.Primitives;

namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>
/// Refuses unknown, repeated and unreadable parameters, all at once, before the framework binds them: it would ignore
/// the first kind, and stop at one of the rest. Empty ones are then dropped, since a client may send those for none.
/// </summary>
internal sealed class ParameterCheckMiddleware(RequestDelegate next)
{
    public Task InvokeAsync(HttpContext http)
    {
        if (http.Metadata<DeclaredParameters>() is not { } declared)
        {
            return next(http);
        }

        var request = http.Request;
        if (request.QueryString.HasValue || declared.NeedsQuery)
        {
            request.Query = new QueryCollection(Check(request.Query, declared.Query));
        }

        return declared.Form.Count == 0 ? next(http) : CheckFormAsync(http, declared.Form);
    }

    /// <returns>Those that have a value.</returns>
    private static Dictionary<string, StringValues> Check(
        IEnumerable<KeyValuePair<string, StringValues>> given,
        IReadOnlyList<DeclaredParameter> declared
    )
    {
        var errors = new List<FieldError>();
        foreach (var (name, values) in given.Take(FieldError.MostListed))
        {
            var parameter = declared.FirstOrDefault(each => each.IsNamed(name));
            if (parameter is null)
            {
                errors.Add(FieldError.Unknown(name, declared.Select(each => each.Name)));
            }
            else if (parameter.FaultIn(values) is { } fault)
            {
                errors.Add(new FieldError(name, fault));
            }
        }

        var withValues = given.Where(HasValue).ToDictionary(StringComparer.OrdinalIgnoreCase);
        var missing = declared.Where(parameter => parameter.IsRequired && !withValues.ContainsKey(parameter.Name));
        errors.AddRange(missing.Select(parameter => FieldError.Missing(parameter.Name)));
        return errors.Count == 0 ? withValues : throw new ProblemException(Problem.OfFields(errors));

        // An empty item of a list is kept, to be refused: a lost checkpoint must not pass for one that agrees.
        bool HasValue(KeyValuePair<string, StringValues> pair) =>
            pair.Value != "" || declared.Any(parameter => parameter.Type.IsArray && parameter.IsNamed(pair.Key));
    }

    private async Task CheckFormAsync(HttpContext http, IReadOnlyList<DeclaredParameter> declared)
    {
        if (!http.Request.HasFormContentType)
        {
            throw new ProblemException(StatusCodes.Status415UnsupportedMediaType, "Send multipart/form-data.");
        }

        var form = await http.Request.ReadFormAsync(http.RequestAborted);
        http.Request.Form = new FormCollection(Check(form, declared), form.Files);
        await next(http);
    }
}
