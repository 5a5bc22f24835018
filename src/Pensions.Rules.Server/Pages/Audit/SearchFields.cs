namespace Pensions.Rules.Server.Pages.Audit;

/// <summary>The filters of a search for records.</summary>
internal sealed class SearchFields(FormState form, IEnumerable<string> calculations, IEnumerable<AnswerOption> releases)
{
    private const string Any = "Any";

    public FormField Reference => new(form, "reference", "Reference") { Hint = "Or a record’s id." };

    public FormField IsPrefix => new(form, "prefix", "Match the start of the reference", Control.Checkbox);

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

    public bool UsesMoreFilters => MoreFilters.Any(filter => filter.IsAnswered);

    private FormField[] MoreFilters => [Outcome, Release, AskedBy, From, To];

    /// <summary>The names of the boxes that may go in an address.</summary>
    private IEnumerable<string> NamesWithoutMemberData => MoreFilters.Prepend(Calculation).SelectMany(BoxesOf);

    public Dictionary<string, string?> WithoutMemberData() =>
        NamesWithoutMemberData.ToDictionary(name => name, name => form[name]);

    public void FillWithoutMemberData(IQueryCollection query) =>
        form.Fill(query.IntersectBy(NamesWithoutMemberData, parameter => parameter.Key));

    /// <summary>Notes an error for each field that is at fault.</summary>
    public RecordSearch Read()
    {
        var search = new RecordSearch(ReadFilters());
        if (Reference.Text is not { } typed)
        {
            return search;
        }

        if (new RecordId(typed).IsWellFormed)
        {
            return search with { Id = new RecordId(typed) };
        }

        return IsPrefix.IsAnswered
            ? search with
            {
                ReferencePrefix = typed,
            }
            : search with
            {
                Criteria = search.Criteria with { Reference = typed },
            };
    }

    private static IEnumerable<string> BoxesOf(FormField filter) =>
        filter.Control == Control.Date ? FormState.DateParts.Select(part => $"{filter.Name}.{part}") : [filter.Name];

    private RecordCriteria ReadFilters() =>
        new()
        {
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
