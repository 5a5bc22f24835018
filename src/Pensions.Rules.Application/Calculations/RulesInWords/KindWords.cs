using Pensions.Rules.Definitions;

namespace Pensions.Rules.Application.Calculations;

/// <summary>Kinds of value and of table, in words.</summary>
internal static class KindWords
{
    public static string Of(DataType type) =>
        type switch
        {
            { Unit: Unit.Money } => "an amount of money",
            { Unit: Unit.Percent } => "a percentage",
            { Kind: Kind.Number } => "a number",
            { Kind: Kind.Date } => "a date",
            { Kind: Kind.YesNo } => "yes or no",
            { Kind: Kind.Text } => type.Choices is null ? "text" : "a choice",
            { Kind: Kind.List } => "a list",
            _ => "a group of results",
        };

    public static string Of(KeyKind key) =>
        key switch
        {
            KeyKind.Whole => "whole numbers",
            KeyKind.YearsAndMonths => "years and months",
            KeyKind.Band => "bands of numbers",
            KeyKind.DateBand => "bands of dates",
            KeyKind.Text => "names",
            KeyKind.TaxYear => "tax years",
            KeyKind.MoneyBand => "bands of money",
            KeyKind.YearsMonthsBand => "bands of years and months",
            _ => throw new ArgumentOutOfRangeException(nameof(key)),
        };

    /// <summary>Each with its code, which is what a file or a program gives, where that is not its label.</summary>
    public static string Of(IEnumerable<ChoiceDefinition> choices) =>
        Show.Either(
            choices.Select(choice =>
                choice.Label == choice.Value ? $"“{choice.Label}”" : $"“{choice.Label}” ({choice.Value})"
            )
        );
}
