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
        CheckRow(row, site);
        var columnFrom = CheckColumnFrom(step, site);
        var cell = step.As?.Kind == Kind.Date ? DataType.Date : DataType.Number;
        if (step.Interpolates)
        {
            CheckInterpolation(step, row, cell, place);
        }

        var shape = new TableShape(KindOfRow(row, site), ByMonth: step.Month is not null, step.MayBeBlank)
        {
            Language = site.Context.Language,
            Interpolates = step.Interpolates,
            ColumnFrom = columnFrom is null ? null : StillPossible(columnFrom, site.WhenRun),
        };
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
            new LookupWork(choices, row, month, ifMissing, value.Type)
            {
                Otherwise = value.Otherwise,
                ColumnFrom = columnFrom,
            }
        );
    }

    /// <summary>A row that is in error is taken for a number, so that its tables can still be checked.</summary>
    private static Kind KindOfRow(Term? row, StepSite site) =>
        row?.Type.Kind switch
        {
            Kind.Date => Kind.Date,
            Kind.Text when site.Context.Language > LanguageVersion.One => Kind.Text,
            _ => Kind.Number,
        };

    private static void CheckRow(Term? row, StepSite site)
    {
        if (row is not null && row.Type.Kind != KindOfRow(row, site))
        {
            var kinds =
                site.Context.Language == LanguageVersion.One ? "a number or a date" : "a number, a date or a text";
            site.Place.Error("type-error", $"'row' must be {kinds}, not {row.Type}.");
        }
    }

    private static Term? CheckColumnFrom(LookupStepDefinition step, StepSite site)
    {
        if (step.ColumnFrom is null)
        {
            return null;
        }

        if (step.Choices.All(choice => choice.Column is not null))
        {
            site.Place.Error("wrong-form", "Give 'column' or 'columnFrom', not both.");
        }

        var column = site.WhenRun.Check(step.ColumnFrom, site.Place);
        if (column is { Type.Kind: not (Kind.Number or Kind.Text) })
        {
            site.Place.Error("type-error", $"'columnFrom' must be a number or a text, not {column.Type}.");
            return null;
        }

        return column;
    }

    /// <summary>The column's type, without the choices that a stop or the step's condition has ruled out.</summary>
    private static DataType StillPossible(Term column, Scope scope)
    {
        var choices = column.Type.Choices?.Where(choice => !scope.Facts.Contains($"({column.Key} != '{choice}')"));
        return column.Type with { Choices = choices?.ToList() };
    }

    private static void CheckInterpolation(LookupStepDefinition step, Term? row, DataType cell, FindingPlace place)
    {
        if (step.Month is not null)
        {
            place.Error("wrong-form", "'interpolate' goes between two rows, so the look-up cannot have a 'month'.");
        }

        if (row is { Type.Kind: not Kind.Number } || cell.Kind != Kind.Number)
        {
            place.Error("type-error", "'interpolate' needs a 'row' that is a number, and cells that are numbers.");
        }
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
        var ownShape = choice.Column is null ? shape : shape with { ColumnFrom = null };
        var use = site.Context.Factors.UseTable(choice, ownShape, cell, site.WhenRun, place);
        var when = site.WhenRun.Check(choice.When, place, Kind.YesNo);
        ownPlace?.Finish();
        return use is null ? null : new CheckedTableChoice(choice, when, use);
    }
}
