namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>The filters of a search for records.</summary>
internal sealed class SearchFields(FormState form, IEnumerable<string> calculations, IEnumerable<AnswerOption> releases)
{
    private const string Any = "Any";

    public FormField Reference => new(form, "reference", "Reference");

    public FormField Calculation =>
        new(form, "calculation", "Calculation", Control.Select) { Options = Choices.After(Any, calculations) };

    public FormField Outcome =>
        new(form, "outcome", "Outcome", Control.Select)
        {
            Options = Choices.After(Any, RecordCriteria.Outcomes.Select(outcome => outcome.Name())),
        };

    public FormField Release =>
        new(form, "release", "Release used", Control.Select) { Options = Choices.After(Any, releases) };

    public FormField AskedBy => new(form, "actor", "Asked by");

    public FormField From => new(form, "from", "Recorded from", Control.Date);

    public FormField To => new(form, "to", "Recorded to", Control.Date);

    public bool UsesMoreFilters => new[] { Outcome, Release, AskedBy, From, To }.Any(filter => filter.IsAnswered);

    /// <summary>Notes an error for each field that is at fault.</summary>
    public RecordCriteria Read() =>
        new()
        {
            Reference = Reference.Text,
            Calculation = Calculation.Text,
            Outcome = ReadOutcome(),
            Release = Release.Text is { } id ? new ReleaseId(id) : null,
            Actor = AskedBy.Text,
            From = ReadDay(From),
            To = ReadDay(To),
        };

    private static DayOrTime? ReadDay(FormField boxes) => boxes.ReadDate() is { } date ? DayOrTime.Day(date) : null;

    private Outcome? ReadOutcome()
    {
        var outcome = EnumNames.Parse<Outcome>(Outcome.Text);
        if (Outcome.IsAnswered && outcome is null)
        {
            Outcome.Refuse("Choose an outcome from the list.");
        }

        return outcome;
    }
}
