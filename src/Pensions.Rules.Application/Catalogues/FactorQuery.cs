using Pensions.Rules.Factors;
using Pensions.Rules.Files.Tables;

namespace Pensions.Rules.Application.Catalogues;

/// <summary>A cell, a constant, or some rows of a table. With neither a value nor rows, the notices say why.</summary>
internal sealed record FactorReport(string Set, string Table, LocalDate On, string? KnownAt)
{
    public string? Title { get; init; }

    public string? Row { get; init; }

    public string? Column { get; init; }

    public ResultValue? Value { get; init; }

    public string? KeyName { get; init; }

    public string[]? Columns { get; init; }

    public FactorRow[]? Rows { get; init; }

    public ReleaseUsed? Release { get; init; }

    public string? Source { get; init; }

    public LocalDate? ReviewAfter { get; init; }

    public Notice[] Notices { get; init; } = [];
}

/// <param name="Cells">Null where the table is blank.</param>
internal sealed record FactorRow(string Key, ResultValue?[] Cells);

/// <summary>Looks up a factor as at a date.</summary>
internal static class FactorQuery
{
    public static ResultValue? Shown(Value cell) =>
        cell.IsPresent ? new ResultValue(cell, cell.IsDate ? DataType.Date : DataType.Number) : null;

    public static FactorReport Find(
        Knowledge knowledge,
        string set,
        string item,
        LocalDate on,
        string? row,
        string? column
    )
    {
        RequireKnown(knowledge, set, item);
        var provision = knowledge.Catalogue.Factor(set, item, on);
        var report = new FactorReport(set, item, on, knowledge.At);
        var use = new FactorUse(0, "", set, item, null, DataType.Number, null, new TableShape(false, false, false));
        if (!provision.Exists)
            return report with { Notices = [EngineNotices.NotInForce(use, on, null)] };

        var state = knowledge.StateOf(provision.Release!.Id)!;
        report = report with
        {
            Release = ReleaseUsed.Of(state.Release, knowledge),
            Source = Releasing.ReleaseReport.SourceOf(state),
        };
        if (provision.Table is not { } table)
            return (row ?? column) is null
                ? report with
                {
                    Title = provision.Constant!.Label,
                    Value = Shown(provision.Constant.Value),
                }
                : throw PensionsException.Refused($"{item} is a constant, and has no rows or columns.");

        report = report with
        {
            Title = table.Labels.Title,
            ReviewAfter = table.Labels.ReviewAfter,
            Notices =
                table.Labels.ReviewAfter <= on
                    ? [EngineNotices.MayBeSuperseded(set, table.Labels.ReviewAfter.Value)]
                    : [],
        };
        int[] columns = column is null ? [.. Enumerable.Range(0, table.Columns.Length)] : [ColumnOf(table, column)];
        int[] rows = row is null ? [.. Enumerable.Range(0, table.Rows.Length)] : [RowOf(table, row)];
        if (row is not null && (rows[0] < 0 || columns.All(c => !table.Rows[rows[0]].Cells[c].IsPresent)))
            return report with
            {
                Notices =
                [
                    EngineNotices.OutsideTable(use, $"row {row}{(column is null ? "" : ", column " + column)}", null),
                ],
            };
        return row is not null && columns is [var only]
            ? report with
            {
                Row = table.Rows[rows[0]].Key,
                Column = table.Columns[only],
                Value = Shown(table.Rows[rows[0]].Cells[only]),
            }
            : report with
            {
                KeyName = table.KeyName,
                Columns = [.. columns.Select(c => table.Columns[c])],
                Rows =
                [
                    .. rows.Select(r => new FactorRow(
                        table.Rows[r].Key,
                        [.. columns.Select(c => Shown(table.Rows[r].Cells[c]))]
                    )),
                ],
            };
    }

    /// <summary>A name that nothing supplies or reads is a mistake. One that is only not in force is not.</summary>
    private static void RequireKnown(Knowledge knowledge, string set, string item)
    {
        var releases = knowledge.States.Select(state => state.Release).Where(release => !release.IsWorkflow).ToList();
        var items = releases.Where(release => release.Name == set).SelectMany(release => release.Header.Items).ToList();
        if (
            items.Contains(item)
            || knowledge.Shelf.Count == 0
            || knowledge.Catalogue.UsesOf(set).Any(use => use.Item == item)
        )
            return;
        throw PensionsException.NotFound(
            items.Count == 0
                ? $"There is no factor set {Show.Quoted(set)}.{Spelling.DidYouMean(set, releases.Select(release => release.Name))}"
                : $"{set} has no table or constant {Show.Quoted(item)}.{Spelling.DidYouMean(item, items)} It has {string.Join(", ", items.Distinct())}."
        );
    }

    private static int RowOf(FactorTable table, string row) =>
        table.Key == KeyKind.DateBand ? table.RowOf(TypedDate.Require(row, "The row"))
        : int.TryParse(row, NumberStyles.Integer, CultureInfo.InvariantCulture, out var key) ? table.RowOf(key)
        : Array.FindIndex(table.Rows, known => known.Key == TableHeading.KeyOf(row)) is >= 0 and var band ? band
        : throw PensionsException.Refused(
            $"The row {Show.Quoted(row)} is not a whole number.{(table.Key == KeyKind.YearsAndMonths ? " Give the years as the row, and the months as the column." : "")}"
        );

    private static int ColumnOf(FactorTable table, string column)
    {
        var name = Spelling.Fold(
            table.Key == KeyKind.YearsAndMonths ? TableHeading.MonthOf(column)?.Digits() ?? "" : column
        );
        return Array.FindIndex(table.Columns, known => Spelling.Fold(known) == name) is >= 0 and var index
            ? index
            : throw PensionsException.Refused(
                $"{table.Name} has no column {Show.Quoted(column)}. It has {string.Join(", ", table.Columns)}."
            );
    }
}
