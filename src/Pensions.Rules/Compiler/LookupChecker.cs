using Pensions.Rules.Compiler.Expressions;
using Pensions.Rules.Definitions;
using Pensions.Rules.Runtime;
using Pensions.Rules.Values;

namespace Pensions.Rules.Compiler;

/// <summary>
/// Checks a look-up's keys and conditions. What its tables hold is left to <see cref="FactorUseCheck"/>.
/// </summary>
internal static class LookupChecker
{
    private const int MostChoices = 50;

    public static StepResult Check(LookupStepDefinition step, StepSite site)
    {
        var place = site.Place.At("month");
        var row = site.WhenRun.CheckRequired(step.Row, place);
        var month = site.WhenRun.Check(step.Month, place, Kind.Number);
        if (row is { Type.Kind: not (Kind.Number or Kind.Date) })
        {
            place.Error("type-error", $"'row' must be a number or a date, not {row.Type}.");
        }

        var cell = step.As?.Kind == Kind.Date ? DataType.Date : DataType.Number;
        var shape = new TableShape(
            ByDate: row?.Type.Kind == Kind.Date,
            ByMonth: step.Month is not null,
            step.MayBeBlank
        );
        var choices = CheckChoices(step, shape, cell, site);
        var ifMissing = step.IfMissing is null
            ? null
            : CheckedTemplate.Check(step.IfMissing, site.WhenRun, place.At("ifMissing"));
        var value = site.CheckValue(cell);
        place.At("as");
        if (row is null || value.Type is null)
        {
            return StepResult.InError(value.Type);
        }

        return StepResult.Of(
            new LookupWork(choices, row, month, ifMissing, value.Type) { Otherwise = value.Otherwise }
        );
    }

    private static List<CheckedTableChoice> CheckChoices(
        LookupStepDefinition step,
        TableShape shape,
        DataType cell,
        StepSite site
    )
    {
        site.Place.At("table").At("column");
        var choices = step.Choices.Select(choice => CheckChoice(choice, shape, cell, site)).ToList();
        var hidesLaterChoices = choices.SkipLast(1).Any(choice => choice is { Definition.When: null });
        if (choices.Count is 0 or > MostChoices || hidesLaterChoices)
        {
            site.Place.Error("wrong-form", $"Give from 1 to {MostChoices} tables, and a 'when' for each but the last.");
        }

        return [.. choices.OfType<CheckedTableChoice>()];
    }

    private static CheckedTableChoice? CheckChoice(
        TableChoiceDefinition choice,
        TableShape shape,
        DataType cell,
        StepSite site
    )
    {
        var ownPlace = choice.Written is null ? null : site.Context.Enter(choice.Written).At("column");
        var place = ownPlace ?? site.Place;
        var use = site.Context.Factors.UseTable(choice, shape, cell, site.WhenRun, place);
        var when = site.WhenRun.Check(choice.When, place, Kind.YesNo);
        ownPlace?.Finish();
        return use is null ? null : new CheckedTableChoice(choice, when, use);
    }
}
