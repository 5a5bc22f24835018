using System.Security.Cryptography;
using Pensions.Rules.Server.Endpoints;

namespace Pensions.Rules.Server.Pages.Batches;

/// <summary>Gives templates, starts a batch, and lists the visitor's batches.</summary>
[Authorize(Policies.Caller)]
[Upload(UploadKind.CasesInForm)]
internal sealed class BatchesModel(ICalculationService calculations, IJobService jobs) : SitePage
{
    /// <summary>What a button that downloads a template sends, with the format as its value.</summary>
    public const string TemplateField = "template-format";

    private const string Path = "/batches";

    private IReadOnlyList<CalculationSummary> listed = [];

    public override string Title => "Work a batch of cases";

    /// <summary>The date whose templates to give. Null for today.</summary>
    public LocalDate? Date { get; private set; }

    public IReadOnlyList<JobReport> Jobs { get; private set; } = [];

    public string Target => OnDate.AddTo(Path, Date);

    public RulesDate RulesDate => new(Path, Date, NextReleaseFrom: null);

    public IEnumerable<ComingRules> ComingRules =>
        from calculation in listed
        where calculation.NextReleaseFrom is not null
        let date = calculation.NextReleaseFrom!.Value
        select new ComingRules(calculation.Name, date, OnDate.AddTo(Path, date));

    public BatchFields Options => new(Form);

    public FormField Calculation =>
        new(Form, "calculation", "Calculation", Control.Select)
        {
            Options = [new AnswerOption("", "Choose one")],
            Groups = Countries,
        };

    public FormField Cases =>
        new(Form, "cases", "File of cases", Control.File)
        {
            Hint =
                "Excel, CSV or JSON Lines, of up to 200 MB. Dates are day first. "
                + "A file of your own will do, if its columns have the template’s headings.",
        };

    private List<OptionGroup> Countries => [.. ByCountry.Group(listed).Select(GroupFor)];

    public Task<IActionResult> OnGetAsync(string? on)
    {
        Date = OnDate.Read(on);
        return ShowAsync();
    }

    public Task<IActionResult> OnPostAsync(string? on)
    {
        Date = OnDate.Read(on);
        var calculation = Calculation.Require("Choose the calculation.");
        if (Form[TemplateField] is { } format)
        {
            return SubmitAsync(() => DownloadTemplateAsync(calculation, Downloads.FormatOf(format)));
        }

        Options.Check();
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
        Form.Suggest(Options.ResultsFormat.Name, OutputFormat.Excel.Extension());
    }

    private static OptionGroup GroupFor(IGrouping<string, CalculationSummary> country) =>
        new(country.Key, [.. country.Select(calculation => new AnswerOption(calculation.Name, calculation.Title))]);

    private async Task<IActionResult> DownloadTemplateAsync(string calculation, OutputFormat format) =>
        ForExcel.Template(await calculations.GetTemplateAsync(calculation, format, Date, Aborted), format);

    /// <summary>
    /// A second click finds the first click's job, but a page that Back returns to can send another file.
    /// </summary>
    private async Task<string?> KeyOfAsync(string calculation, InputFile cases)
    {
        if (Form[FormId.Field] is not { } formId)
        {
            return null;
        }

        await using var content = cases.Open();
        var digest = Convert.ToHexStringLower(await SHA256.HashDataAsync(content, Aborted));
        var asked = string.Join('\n', [formId, calculation, cases.Path, digest, .. Options.Answers]);
        return Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(asked)));
    }

    private async Task<IActionResult> StartAsync(string calculation, InputFile cases)
    {
        var questions = await calculations.GetFormAsync(calculation, Date, Aborted);
        await using var content = cases.Open();
        var format = Downloads.FormatOf(Options.ResultsFormat.Text);
        var job = new BatchJob(calculation, new ArrivingFile(cases.Path, content), format)
        {
            OncePerFile = true,
            IdempotencyKey = await KeyOfAsync(calculation, cases),
        };
        return SeeOther.Job(await jobs.SubmitAsync(Options.ApplyTo(job, questions.EffectiveDateInput), Actor, Aborted));
    }
}

/// <summary>A calculation whose template may differ from a later date.</summary>
/// <param name="Path">The page with the templates of that date.</param>
internal sealed record ComingRules(string Calculation, LocalDate From, string Path);
