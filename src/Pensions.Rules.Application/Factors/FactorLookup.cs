namespace Pensions.Rules.Application.Factors;

/// <summary>Looks up a table, a cell or a constant as at a date.</summary>
internal static class FactorLookup
{
    public static FactorReport Find(Knowledge knowledge, FactorRequest request, LocalDate on)
    {
        RequireKnown(knowledge, request.Set, request.Table);
        var report = new FactorReport(request.Set, request.Table, on, knowledge.At);
        var provision = knowledge.Catalogue.Factor(request.Set, request.Table, on);
        if (!provision.Exists)
        {
            return report with { Notices = [EngineNotices.NotInForce(UseOf(request), on, paragraph: null)] };
        }

        var state = knowledge.StateOf(provision.Release!.Id)!;
        var sourced = report with { Release = ReleaseUsed.Of(state.Release, knowledge), Source = state.Source() };
        var found = provision.Table is { } table
            ? OfTable(sourced, table, request)
            : OfConstant(sourced, provision.Constant!, request, ConstantUnits.In(knowledge));
        return found with { Notices = [.. found.Notices, .. CheckIfUnconfirmed(provision)] };
    }

    public static Notice[] CheckIfUnconfirmed(Provision provision) =>
        provision.IsUnconfirmed ? [EngineNotices.Unconfirmed(provision.Set)] : [];

    /// <summary>The engine's notices speak of a use, so the request stands in for one.</summary>
    private static FactorUse UseOf(FactorRequest request)
    {
        var shape = new TableShape(Kind.Number, ByMonth: false, MayBeBlank: false);
        return new FactorUse(
            Index: 0,
            Alias: "",
            request.Set,
            request.Table,
            AsAtSlot: null,
            DataType.Number,
            Place: null,
            shape
        );
    }

    private static FactorReport OfConstant(
        FactorReport report,
        Constant constant,
        FactorRequest request,
        ConstantUnits units
    )
    {
        if (request.Row is not null || request.Column is not null)
        {
            throw PensionsException.Refused($"{request.Table} is a constant, and has no rows or columns.");
        }

        return WithReview(report, request.Set, constant.ReviewAfter) with
        {
            Title = constant.Label,
            Value = ResultValue.OfCell(constant.Value),
            ConstantWords = units.Words(request.Set, constant),
        };
    }

    private static FactorReport WithReview(FactorReport report, string set, LocalDate? reviewAfter) =>
        report with
        {
            ReviewAfter = reviewAfter,
            Notices = reviewAfter <= report.On ? [EngineNotices.MayBeSuperseded(set, reviewAfter.Value)] : [],
        };

    private static FactorReport OfTable(FactorReport report, FactorTable table, FactorRequest request)
    {
        var titled = WithReview(report, request.Set, table.Labels.ReviewAfter) with { Title = table.Labels.Title };
        int[] columns = request.Column is null
            ? [.. Enumerable.Range(0, table.Columns.Length)]
            : [TypedKeys.ColumnOf(table, request.Column)];
        if (request.Row is null)
        {
            return WithRows(titled, table, table.Rows, columns) with { Grid = FactorGrid.Of(table) };
        }

        var row = table.Rows.ElementAtOrDefault(TypedKeys.RowOf(table, request.Row));
        if (row is null || columns.All(column => !row.Cells[column].IsPresent))
        {
            var key = request.Column is null ? $"row {request.Row}" : $"row {request.Row}, column {request.Column}";
            return titled with { Notices = [EngineNotices.OutsideTable(UseOf(request), key, paragraph: null)] };
        }

        if (columns is [var only])
        {
            return titled with
            {
                Row = row.Key,
                Column = table.Columns[only],
                Value = ResultValue.OfCell(row.Cells[only]),
            };
        }

        return WithRows(titled, table, [row], columns);
    }

    private static FactorReport WithRows(FactorReport report, FactorTable table, TableRow[] rows, int[] columns)
    {
        return report with
        {
            KeyName = table.KeyName,
            Columns = Array.ConvertAll(columns, column => table.Columns[column]),
            Rows = Array.ConvertAll(rows, Narrowed),
        };

        FactorRow Narrowed(TableRow row) =>
            new(row.Key, Array.ConvertAll(columns, column => ResultValue.OfCell(row.Cells[column])));
    }

    /// <summary>A name that nothing supplies or reads is a mistake. One that is only not in force is not.</summary>
    private static void RequireKnown(Knowledge knowledge, string set, string item)
    {
        var releases = knowledge.States.Select(state => state.Release).Where(release => !release.IsWorkflow).ToList();
        var items = releases.Where(release => release.Name == set).SelectMany(release => release.Header.Items).ToList();
        var isBeforeCreation = knowledge.EverApproved.Count == 0;
        if (items.Contains(item) || isBeforeCreation || knowledge.Catalogue.UsesOf(set).Any(use => use.Item == item))
        {
            return;
        }

        if (items.Count == 0)
        {
            var nearSet = Spelling.DidYouMean(set, releases.Select(release => release.Name));
            throw PensionsException.NotFound($"There is no factor set {Show.Quoted(set)}.{nearSet}");
        }

        var nearItem = Spelling.DidYouMean(item, items);
        throw PensionsException.NotFound(
            $"{set} has no table or constant {Show.Quoted(item)}.{nearItem} "
                + $"It has {string.Join(", ", items.Distinct())}."
        );
    }
}
