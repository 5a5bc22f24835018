using Pensions.Rules.Server.Endpoints;

namespace Pensions.Rules.Server.Pages.Batches;

/// <summary>Gives templates, starts a batch, and lists the visitor's batches.</summary>
[Authorize(Policies.Caller)]
[Upload(UploadKind.CasesInForm)]
internal sealed class BatchesModel(ICalculationService calculations, IJobService jobs) : SitePage
{
    private const string Path = "/batches";

    private IReadOnlyList<CalculationSummary> listed = [];

    public override string Title => "Work a batch of cases";

    /// <summary>The date whose templates to give. Null for today.</summary>
    public LocalDate? Date { get; private set; }

    public IReadOnlyList<JobReport> Jobs { get; private set; } = [];

    public RulesDate RulesDate => new(Path, Date, NextReleaseFrom: null);

    public IEnumerable<ComingRules> ComingRules =>
        from calculation in listed
        where calculation.NextReleaseFrom is not null
        let date = calculation.NextReleaseFrom!.Value
        select new ComingRules(calculation.Name, date, OnDate.AddTo(Path, date));

    public FormField Template =>
        new(Form, "template", "Template for", Control.Select)
        {
            Hint = "A file of your own will do, if its columns have the inputs’ names or labels.",
            Groups = Countries,
        };

    public FormField Calculation =>
        new(Form, "calculation", "Calculation", Control.Select)
        {
            Options = [new AnswerOption("", "Choose one")],
            Groups = Countries,
        };

    public FormField Cases =>
        new(Form, "cases", "File of cases", Control.File)
        {
            Hint = "Excel, CSV or JSON Lines, of up to 200 MB. Dates are day first.",
        };

    public FormField ResultsFormat =>
        new(Form, "results", "Results as", Control.Radios) { Options = [new("xlsx", "Excel"), new("csv", "CSV")] };

    public FormField Quotes =>
        new(Form, "quote", "These are quotes", Control.Checkbox)
        {
            Hint = "Quotes are recorded, but nobody is owed them, and corrections do not count them.",
        };

    private List<OptionGroup> Countries => [.. ByCountry.Group(listed).Select(GroupFor)];

    public Task<IActionResult> OnGetAsync(string? on)
    {
        Date = OnDate.Read(on);
        return ShowAsync();
    }

    public Task<IActionResult> OnPostAsync()
    {
        var calculation = Calculation.Require("Choose the calculation.");
        var files = PostedFiles();
        if (files.Count != 1)
        {
            Cases.Refuse("Choose a file of cases.");
        }

        return SubmitAsync(() => StartAsync(calculation, files[0]), fieldAtFault: Cases);
    }

    protected override async Task LoadAsync()
    {
        listed = (await calculations.ListBrieflyAsync(Date, Aborted)).Calculations;
        Jobs = (await jobs.ListAsync(Actor, JobKind.Batch, Aborted)).Jobs;
        Form.Suggest(ResultsFormat.Name, OutputFormat.Excel.Extension());
    }

    private static OptionGroup GroupFor(IGrouping<string, CalculationSummary> country) =>
        new(country.Key, [.. country.Select(calculation => new AnswerOption(calculation.Name, calculation.Title))]);

    private async Task<IActionResult> StartAsync(string calculation, InputFile cases)
    {
        await using var content = cases.Open();
        var request = new BatchJob(
            calculation,
            new ArrivingFile(cases.Path, content),
            Downloads.FormatOf(ResultsFormat.Text)
        )
        {
            Quote = Quotes.IsAnswered,
            IdempotencyKey = Form[FormId.Field],
        };
        return SeeOther.Job(await jobs.SubmitAsync(request, Actor, Aborted));
    }
}

/// <summary>A calculation whose template may differ from a later date.</summary>
/// <param name="Path">The page with the templates of that date.</param>
internal sealed record ComingRules(string Calculation, LocalDate From, string Path);
