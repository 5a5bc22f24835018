namespace Pensions.Rules.Server.Pages.Changes;

/// <summary>Who changed what. Its filters hold no member's data, so they go in its address.</summary>
[Authorize(Policies.AnyRole)]
internal sealed class ChangesModel(IAuditService audit) : SitePage
{
    private const string AfterParameter = "after";
    private const int PageSize = 200;

    public override string Title => "Changes";

    /// <summary>Null if the filters are at fault.</summary>
    public ChangeLog? Log { get; private set; }

    public ChangeTable ByPeople => TableOf("Changes", change => !ChangeLogSentences.IsByProgram(change));

    /// <summary>A new store or an upgrade has scores of these, which would bury the rest.</summary>
    public ChangeTable ByProgram => TableOf("Changes by the program", ChangeLogSentences.IsByProgram);

    public FormField From => new(Form, "from", "From", Control.Date);

    public FormField To => new(Form, "to", "To", Control.Date);

    public FormField Person => new(Form, "actor", "Person or key");

    public FormField Kind =>
        new(Form, "kind", "Kind", Control.Select)
        {
            Options = Choices.After("Any", Everything.KindsOpen().Select(kind => kind.Name())),
        };

    /// <summary>The same filters, from where this page ends.</summary>
    public string NextPage
    {
        get
        {
            var boxes = FormState.DateParts.SelectMany(part => new[] { $"{From.Name}.{part}", $"{To.Name}.{part}" });
            var names = boxes.Append(Person.Name).Append(Kind.Name);
            var filters = QueryString.Create(names.ToDictionary(name => name, name => Form[name]));
            return "/changes" + filters.Add(AfterParameter, Log!.Position.ToString());
        }
    }

    private ChangeLogQuery Everything => new() { Reader = User.Caller(), Limit = PageSize };

    public Task<IActionResult> OnGetAsync()
    {
        Form.Fill(Request.Query);
        if (Request.Query.Count == 0)
        {
            Form.SetDate(From.Name, StartOfLastMonth());
        }

        var query = Everything with
        {
            After = ReadAfter(),
            From = ReadDay(From),
            To = ReadDay(To),
            Actor = Person.Text,
            Kinds = ReadKinds(),
        };
        return SubmitAsync(() => ListAsync(query));
    }

    private static DayOrTime? ReadDay(FormField boxes) => boxes.ReadDate() is { } date ? DayOrTime.Day(date) : null;

    private ChangeTable TableOf(string label, Func<LoggedChange, bool> belongs) =>
        new(label, [.. Log!.Changes.Where(belongs)], May(Policies.Reviewer));

    private async Task<IActionResult> ListAsync(ChangeLogQuery query)
    {
        Log = await audit.ListChangesAsync(query, Aborted);
        return await ShowAsync();
    }

    private static LocalDate StartOfLastMonth() =>
        LocalDate.FromDateTime(DateTime.UtcNow).PlusMonths(-1).With(DateAdjusters.StartOfMonth);

    private LedgerPosition? ReadAfter() =>
        long.TryParse(Form[AfterParameter], CultureInfo.InvariantCulture, out var after)
            ? new LedgerPosition(after)
            : null;

    private LoggedChangeKind[] ReadKinds()
    {
        if (EnumNames.Parse<LoggedChangeKind>(Kind.Text) is { } kind)
        {
            return [kind];
        }

        if (Kind.IsAnswered)
        {
            Kind.Refuse("Choose a kind from the list.");
        }

        return [];
    }
}
