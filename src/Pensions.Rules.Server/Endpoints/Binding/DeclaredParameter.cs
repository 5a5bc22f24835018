using System.ComponentModel;
using System.ComponentModel.DataAnnotations;
using System.Reflection;
using Microsoft.AspNetCore.Http.Metadata;
using Microsoft.Extensions.Primitives;

namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>A query parameter, or a field of a form, as a handler's signature declares it.</summary>
/// <param name="Type">Without any <see cref="Nullable{T}"/> around it.</param>
/// <param name="Choices">Empty unless it must be one of a fixed set.</param>
internal sealed record DeclaredParameter(
    string Name,
    Type Type,
    bool IsRequired,
    string? Description,
    IReadOnlyList<string> Choices
)
{
    private bool IsNeverEmpty { get; init; }

    public static DeclaredParameter Of(IParameterBindingMetadata bound)
    {
        var parameter = bound.ParameterInfo;
        var type = TypeOf(parameter);
        var mayHaveNoItems = type.IsArray || type == typeof(IFormFileCollection);
        var attributes = parameter.GetCustomAttributes().ToList();
        var choices = attributes
            .OfType<AllowedValuesAttribute>()
            .SelectMany(allowed => allowed.Values)
            .OfType<string>();
        return new DeclaredParameter(
            JsonNamingPolicy.CamelCase.ConvertName(bound.Name),
            type,
            IsRequired: !bound.IsOptional && !mayHaveNoItems,
            attributes.OfType<DescriptionAttribute>().FirstOrDefault()?.Description,
            [.. choices]
        )
        {
            IsNeverEmpty = attributes.OfType<NeverEmptyAttribute>().Any(),
        };
    }

    public bool IsNamed(string name) => Name.Equals(name, StringComparison.OrdinalIgnoreCase);

    /// <summary>What is wrong with the values that were given, or null. An empty value mostly counts as none.</summary>
    public string? FaultIn(StringValues values)
    {
        if (values.Count > 1 && !Type.IsArray)
        {
            return "This is given more than once.";
        }

        if (values.ToString() == "")
        {
            return IsNeverEmpty ? "This is empty. Give it a value, or leave it out." : null;
        }

        return values.Select(text => FaultInText(text ?? "")).FirstOrDefault(fault => fault is not null);
    }

    private static Type TypeOf(ParameterInfo parameter)
    {
        var type = Nullable.GetUnderlyingType(parameter.ParameterType) ?? parameter.ParameterType;
        return type == typeof(StringValues) ? typeof(string[]) : type;
    }

    private string? FaultInText(string text)
    {
        if (Type == typeof(DateParameter))
        {
            return TypedText.ReadDate(text, out _);
        }

        if (Type == typeof(TimeParameter))
        {
            return DayOrTime.Read(text, out _);
        }

        if (Type == typeof(int))
        {
            return int.TryParse(text, CultureInfo.InvariantCulture, out _) ? null : "This must be a whole number.";
        }

        if (Type == typeof(long))
        {
            return long.TryParse(text, CultureInfo.InvariantCulture, out _) ? null : "This must be a whole number.";
        }

        if (Type == typeof(bool))
        {
            return bool.TryParse(text, out _) ? null : "This must be true or false.";
        }

        var isAllowed = Choices.Count == 0 || Choices.Contains(text);
        return isAllowed ? null : $"This must be {Display.Either(Choices)}.";
    }
}
