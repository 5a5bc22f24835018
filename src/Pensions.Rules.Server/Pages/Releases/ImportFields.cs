namespace Pensions.Rules.Server.Pages.Releases;

/// <summary>The form in which a manager chooses what to take from an upload.</summary>
internal sealed class ImportFields(Upload upload, FormState form)
{
    private const string Withdraw = "withdraw";

    public FormField EffectiveFrom =>
        new(form, "effectiveFrom", IsFolder ? "Effective from (optional)" : "Effective from", Control.Date)
        {
            Hint = IsFolder ? "Leave it empty if the files state it." : "A table’s file does not hold this date.",
        };

    public NewTableFields NewTables { get; } = new(upload, form);

    public FormField RememberScheme =>
        new(form, "rememberScheme", $"Remember “{upload.OtherScheme}” as this set’s scheme", Control.Checkbox)
        {
            Hint = "Once this draft is approved, the tables of that scheme’s next workbook will be chosen for you.",
        };

    public FormField Source => new(form, "source", "Source (optional)") { Hint = "By default, the files’ names." };

    public FormField ReviewAfter =>
        new(form, "reviewAfter", "Review after (optional)", Control.Date)
        {
            Hint = "Results for later dates will say that the tables may be superseded.",
        };

    public FormField StoredValues =>
        new(form, "storedValues", "Take the numbers that Excel holds, where it shows fewer digits", Control.Checkbox);

    public FormField Unconfirmed =>
        new(form, "unconfirmed", "These figures are second hand: mark them as unconfirmed", Control.Checkbox);

    public bool ShowsConstants => upload.Found.Count == 0 || ChangedConstants().Any();

    public bool ShowsSource => Source.IsAnswered || ReviewAfter.IsAnswered;

    /// <summary>A release folder names its own set, and may state its date.</summary>
    private bool IsFolder => upload.Set is null;

    private IEnumerable<AnswerOption> FoundTables =>
        upload.Found.Select((table, index) => new AnswerOption(Display.Digits(index), NewTables.LabelOf(table)));

    public FormField For(WantedTable table) =>
        new(form, $"table.{table.Name}", table.Name, Control.Select)
        {
            Options = [new("", "Keep the one in force"), new(Withdraw, "Withdraw it"), .. FoundTables],
        };

    public FormField For(SetConstant constant) =>
        new(form, $"constant.{constant.Name}", constant.Label ?? constant.Name, ControlOf(constant))
        {
            Hint = $"Leave it empty to keep {constant.Value.Words}.",

            // A constant may be a large share, such as 50%, so any fraction is asked about.
            LargestShare = 1,
        };

    public void SuggestTables()
    {
        NewTables.SuggestNames();
        foreach (var table in upload.Wanted)
        {
            if (table.Suggested is { } index)
            {
                form.Suggest(For(table).Name, Display.Digits(index));
            }
        }
    }

    /// <summary>Notes an error for each field that is at fault.</summary>
    public UploadChoices Read()
    {
        var effectiveFrom = IsFolder
            ? EffectiveFrom.ReadDate()
            : EffectiveFrom.RequireDate("Enter the date from which this issue applies.");
        var reviewAfter = ReviewAfter.ReadDate();
        foreach (var constant in upload.Constants)
        {
            For(constant).CheckPercentage();
        }

        var tables = upload.Wanted.Select(table => Chosen(table.Name, For(table)));
        var withdrawn = upload.Wanted.Where(table => For(table).Text == Withdraw);
        return new UploadChoices
        {
            EffectiveFrom = effectiveFrom,
            Tables = [.. tables.OfType<ChosenTable>(), .. NewTables.Read()],
            Constants = [.. ChangedConstants()],
            Withdraws = [.. withdrawn.Select(table => table.Name)],
            Source = Source.Text,
            ReviewAfter = reviewAfter,
            StoredValues = StoredValues.IsAnswered,
            Unconfirmed = Unconfirmed.IsAnswered,
            RememberScheme = RememberScheme.IsAnswered,
        };
    }

    private static Control ControlOf(SetConstant constant) => constant.IsPercentage ? Control.Percent : Control.Number;

    private static ChosenTable? Chosen(string name, FormField place) =>
        int.TryParse(place.Text, CultureInfo.InvariantCulture, out var index) ? new ChosenTable(name, index) : null;

    private IEnumerable<ConstantValue> ChangedConstants() =>
        from constant in upload.Constants
        let text = For(constant).TextWithUnit
        where text is not null
        select new ConstantValue(constant.Name, text);
}
