namespace Pensions.Rules.Cli.Commands.Audit;

/// <summary>The options that choose records.</summary>
internal sealed class CriteriaOptions
{
    private readonly Option<string?> reference = Define.Text(
        "--reference",
        "text",
        "Only this member or case number. Case and spaces do not matter."
    );
    private readonly Option<string?> calculation = Define.Text("--calculation", "name", "Only this calculation.");
    private readonly Option<string?> release = Define.Text("--release", "id", "Only records that used this release.");
    private readonly Option<string?> actor = Define.Text(
        "--actor",
        "name",
        "Only records asked for by this person or key."
    );
    private readonly Option<string?> outcome = Define.Text("--outcome", "outcome", "Only this outcome.");
    private readonly Option<string?> from = Define.Text(
        "--from",
        "date",
        "Only records made on or after this day or time (UTC)."
    );
    private readonly Option<string?> to = Define.Text(
        "--to",
        "date",
        "Only records made on or before this day or time (UTC)."
    );

    public Option[] All => [reference, calculation, release, actor, outcome, from, to];

    public RecordCriteria Read(Invocation run) =>
        new()
        {
            Reference = run.Get(reference),
            Calculation = run.Get(calculation),
            Release = run.Get(release) is { } id ? new ReleaseId(id) : null,
            Actor = run.Get(actor),
            Outcome = RecordCriteria.ParseOutcome(run.Get(outcome)),
            From = run.Time(from, "From"),
            To = run.Time(to, "To"),
        };
}
