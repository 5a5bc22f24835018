namespace Pensions.Rules.Server.Pages.Batches;

/// <summary>The options of a batch, as its page asks for them.</summary>
internal sealed class BatchFields(FormState form)
{
    private const StringSplitOptions Tidily = StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries;

    public FormField Values =>
        new(form, "vary-values", "Values to compare (optional)")
        {
            Hint =
                "With a semicolon between them, such as 31/3/2027; 30/6/2027; 30/9/2027. "
                + "Every case is worked once for each, as a quote.",
        };

    public FormField Varied =>
        new(form, "vary-input", "What those values are for (optional)")
        {
            Hint =
                "A heading from the template. If left empty, it is the case’s own date, such as the retirement date.",
        };

    public FormField Inputs =>
        new(form, "inputs", "Values for every row (optional)")
        {
            Hint =
                "Such as Section = 2008; Sex = female. They take the place of any in the file. Give a rate with its %.",
        };

    public FormField Keep =>
        new(form, "keep", "Columns to keep in the results (optional)")
        {
            Hint =
                "With a semicolon between them, such as Name; Grade. "
                + "They are held for seven days, and never enter the record.",
        };

    public FormField GroupBy =>
        new(form, "group-by", "Column to give subtotals by (optional)") { Hint = "Such as Department." };

    public FormField ResultsFormat =>
        new(form, "results", "Results as", Control.Radios) { Options = [new("xlsx", "Excel"), new("csv", "CSV")] };

    public FormField Quotes =>
        new(form, "quote", "These are quotes", Control.Checkbox)
        {
            Hint = "Quotes are recorded, but nobody is owed them, and corrections do not count them.",
        };

    public FormField Again =>
        new(form, "again", "Start a new batch", Control.Checkbox)
        {
            Hint = "Without this, a file that you have sent before is the same batch, and nothing is recorded twice.",
        };

    public IEnumerable<string?> Answers =>
        new[] { Values, Varied, Inputs, Keep, GroupBy, ResultsFormat, Quotes, Again }.Select(each => each.Text);

    /// <summary>Notes what can be seen to be wrong without the file.</summary>
    public void Check()
    {
        if (Varied.IsAnswered)
        {
            Values.Require("Enter the values to compare, or leave what they are for empty.");
        }

        if (Parts(Inputs).FirstOrDefault(part => !part.Contains('=')) is { } faulty)
        {
            Inputs.Refuse(
                $"{Display.Quoted(faulty)} needs a heading, an equals sign and a value, like Section = 2008."
            );
        }

        if (Parts(Values).Any(HasSeveralDates))
        {
            Values.Refuse("Put a semicolon between the values to compare, not a comma.");
        }
    }

    /// <param name="dateInput">The input that is varied unless another is named.</param>
    public BatchJob ApplyTo(BatchJob job, string? dateInput)
    {
        var varied = Varied.Text ?? dateInput;
        if (varied is null && Values.IsAnswered)
        {
            throw new PensionsException(Failure.Refused, "Say what the values to compare are for.");
        }

        return job with
        {
            Quote = Quotes.IsAnswered,
            Again = Again.IsAnswered,
            Inputs = [.. Parts(Inputs).Select(part => InputChange.Parse(part, Inputs.Label))],
            Vary = [.. Parts(Values).Select(value => new InputChange(varied!, value))],
            Keep = Parts(Keep),
            GroupBy = GroupBy.Text,
        };
    }

    private static string[] Parts(FormField field) => field.Text?.Split(';', Tidily) ?? [];

    private static bool HasSeveralDates(string value) =>
        value.Split(',').Count(part => TypedText.ReadDate(part, out _) is null) > 1;
}
