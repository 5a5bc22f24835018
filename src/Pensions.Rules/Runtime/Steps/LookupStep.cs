using Pensions.Rules.Factors;
using Pensions.Rules.Releases;
using Pensions.Rules.Text;
using Pensions.Rules.Values;

namespace Pensions.Rules.Runtime.Steps;

/// <summary>One table that a look-up may read. The first whose condition holds is taken.</summary>
internal sealed record TableChoice(string? When, FactorUse Use, string? Paragraph, string Formula);

/// <summary>
/// Reads one cell. A key outside the table, or a blank cell, is a referral: nothing is ever extrapolated.
/// </summary>
internal sealed class LookupStep(StepHead head, TableChoice[] choices, Template? ifMissing) : Step(head)
{
    /// <summary>The branch when no choice's condition holds.</summary>
    public const int NoChoice = -1;

    /// <summary>The branch of the line that gives an interpolated value, after the lines of its two cells.</summary>
    public const int Between = -2;

    /// <summary>For each choice, the table last found to have the right shape, and where its column is.</summary>
    private readonly FittedTable?[] fitted = new FittedTable?[choices.Length];

    public TableChoice[] Choices => choices;

    public override int Branches => choices.Length;

    public override string Formula(int branch = 0) => choices[Math.Max(branch, 0)].Formula;

    public override string? ParagraphOf(int branch) => branch < 0 ? Head.Paragraph : choices[branch].Paragraph;

    /// <summary>False when the calculation has stopped.</summary>
    public bool Run(Frame frame, int branch, CellKey key)
    {
        if (branch == NoChoice)
        {
            throw new InvalidOperationException("None of its tables applies to this case.");
        }

        var run = frame.Run;
        var use = choices[branch].Use;
        run.Reached?.Add(new StepBranch(this, branch));
        var reading = frame.Read(use, this);
        if (reading.From.Table is not { } table)
        {
            StopForNoTable(frame, branch, reading.From);
            return false;
        }

        // A table that has a column of its own in the list takes no notice of the case's.
        key = use.Shape!.ColumnFromCase ? key : key with { Column = default };
        var column = key.ColumnIn(table, Fit(branch, table).Column);
        if (column < 0 && key.Column.IsPresent)
        {
            StopForNoColumn(frame, branch, reading.From, key);
            return false;
        }

        if (use.Shape.Interpolates)
        {
            return Interpolate(frame, branch, reading, key, column);
        }

        if (key.IsFractionIn(table))
        {
            throw new InvalidOperationException(
                $"The row is {Show.Number(key.Row.Number)}. Round it to a whole number, or give \"interpolate\": true."
            );
        }

        var row = key.RowIn(table);
        var isInside = row >= 0 && column >= 0;
        if (!isInside || !table.Rows[row].Cells[column].IsPresent)
        {
            return Miss(frame, branch, reading, key, isInside);
        }

        Take(frame, branch, reading, row, column);
        return true;
    }

    private static InvalidOperationException WrongKind(FactorUse use) =>
        new($"The cell of {use.Item} is not a {use.Type}.");

    private bool Interpolate(Frame frame, int branch, Reading reading, CellKey key, int column)
    {
        var table = reading.From.Table!;
        if (Neighbours.Of(table, key.Row.Number) is not { } rows)
        {
            return Miss(frame, branch, reading, key, isInside: false);
        }

        var lower = table.Rows[rows.Lower].Cells[column];
        var upper = table.Rows[rows.Upper].Cells[column];
        if (!lower.IsPresent || !upper.IsPresent)
        {
            return Miss(frame, branch, reading, key, isInside: true);
        }

        Take(frame, branch, reading, rows.Lower, column);
        if (rows.Upper != rows.Lower)
        {
            Take(frame, branch, reading, rows.Upper, column);
            frame.Keep(this, new Value(rows.Between(key.Row.Number, lower.Number, upper.Number)), Between);
        }

        return true;
    }

    /// <summary>Makes a filled cell the step's value, and adds it to the working.</summary>
    private void Take(Frame frame, int branch, Reading reading, int row, int column)
    {
        var use = choices[branch].Use;
        var table = reading.From.Table!;
        var value = table.Rows[row].Cells[column];
        if (value.IsDate != (Type.Kind == Kind.Date))
        {
            throw WrongKind(use);
        }

        frame.NoteIfDue(use, table.Labels.ReviewAfter);
        frame.Slots[Slot] = value;
        frame.AddLine(new TraceEntry(reading, value, frame.Depth, branch, cell: (row * table.Columns.Length) + column));
    }

    /// <summary>Refers the case, unless the key is inside the table and the look-up allows a blank.</summary>
    private bool Miss(Frame frame, int branch, Reading reading, CellKey key, bool isInside)
    {
        var use = choices[branch].Use;
        frame.Clear(Slot);
        frame.Run.NoteMissed(reading.From);
        if (isInside && use.Shape!.MayBeBlank)
        {
            return true;
        }

        var notice = EngineNotices.OutsideTable(use, key.InWords(reading.From.Table!, use), ParagraphIn(frame, branch));
        frame.Run.Stop(Outcome.Refer, notice);
        return false;
    }

    private FittedTable Fit(int branch, FactorTable table) =>
        fitted[branch] is { } last && ReferenceEquals(last.Table, table) ? last : FitAfresh(branch, table);

    private FittedTable FitAfresh(int branch, FactorTable table)
    {
        var use = choices[branch].Use;
        if (use.Mismatch(table) is { } mismatch)
        {
            throw new InvalidOperationException(mismatch);
        }

        var fit = new FittedTable(table, table.ColumnOf(use.Column));
        fitted[branch] = fit;
        return fit;
    }

    private void StopForNoTable(Frame frame, int branch, Provision provision)
    {
        var run = frame.Run;
        var date = provision.AsAt ?? run.EffectiveDate;
        run.NoteMissed(provision);
        var notice = EngineNotices.NotInForce(
            choices[branch].Use,
            date,
            ParagraphIn(frame, branch),
            ifMissing?.Fill(frame)
        );
        run.Stop(Outcome.NoFactors, notice);
    }

    private void StopForNoColumn(Frame frame, int branch, Provision provision, CellKey key)
    {
        var asked = key.Column.IsNumber ? Show.Number(key.Column.Number) : Show.Quoted(key.Column.Text);
        var notice = EngineNotices.NoColumn(choices[branch].Use, provision.Table!, asked, ParagraphIn(frame, branch));
        frame.Run.NoteMissed(provision);
        frame.Run.Stop(Outcome.Refer, notice);
    }

    private string? ParagraphIn(Frame frame, int branch) => choices[branch].Paragraph ?? frame.Paragraph;

    private sealed record FittedTable(FactorTable Table, int Column);
}
