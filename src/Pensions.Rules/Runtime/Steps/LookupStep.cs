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
internal sealed class LookupStep(StepHead head, TableChoice[] choices, bool byMonth, Template? ifMissing) : Step(head)
{
    /// <summary>The branch when no choice's condition holds.</summary>
    public const int NoChoice = -1;

    /// <summary>For each choice, the table last found to have the right shape, and where its column is.</summary>
    private readonly FittedTable?[] fitted = new FittedTable?[choices.Length];

    public TableChoice[] Choices => choices;

    public override int Branches => choices.Length;

    public override string Formula(int branch = 0) => choices[branch].Formula;

    public override string? ParagraphOf(int branch) =>
        branch == Fallback.Branch ? Head.Paragraph : choices[branch].Paragraph;

    /// <summary>False when the calculation has stopped.</summary>
    /// <param name="key">A whole number, or a date's day number.</param>
    public bool Run(Frame frame, int branch, int key, int months)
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

        var fit = Fit(branch, table);
        var row = table.RowOf(key);
        var column = byMonth ? months : fit.Column;
        var isInside = row >= 0 && column >= 0 && column < table.Columns.Length;
        var value = isInside ? table.Rows[row].Cells[column] : default;
        frame.Slots[Slot] = value;
        if (!value.IsPresent)
        {
            run.NoteMissed(reading.From);
            var isAllowedBlank = isInside && use.Shape!.MayBeBlank;
            if (!isAllowedBlank)
            {
                StopForNoFactor(frame, branch, KeyInWords(table, key, months, use));
            }

            return isAllowedBlank;
        }

        if (value.IsDate != (Type.Kind == Kind.Date))
        {
            throw WrongKind(use);
        }

        if (table.Labels.ReviewAfter is { } reviewAfter && reviewAfter <= frame.Date)
        {
            run.NoteReview(new Review(use.Set, reviewAfter));
        }

        frame.AddLine(new TraceEntry(reading, value, frame.Depth, branch, cell: (row * table.Columns.Length) + column));
        return true;
    }

    private static InvalidOperationException WrongKind(FactorUse use) =>
        new($"The cell of {use.Item} is not a {use.Type}.");

    private static string KeyInWords(FactorTable table, int key, int months, FactorUse use)
    {
        if (use.Shape!.ByDate)
        {
            return Show.Date(LocalDate.FromDateOnly(DateOnly.FromDayNumber(key)));
        }

        if (use.Shape.ByMonth)
        {
            return $"{key.Digits()} years and {Show.Count(months, "month")}";
        }

        var column = use.Column is null ? "" : $" in its column '{use.Column}'";
        return $"{table.KeyName.ToLowerInvariant()} {key.Digits()}{column}";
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

    private void StopForNoFactor(Frame frame, int branch, string key) =>
        frame.Run.Stop(Outcome.Refer, EngineNotices.OutsideTable(choices[branch].Use, key, ParagraphIn(frame, branch)));

    private string? ParagraphIn(Frame frame, int branch) => choices[branch].Paragraph ?? frame.Paragraph;

    private sealed record FittedTable(FactorTable Table, int Column);
}
