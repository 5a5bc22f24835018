using Pensions.Rules.Application.Auditing;

namespace Pensions.Rules.Cli.Auditing;

/// <summary>The options that choose records.</summary>
internal sealed class QueryOptions
{
    public Option<string?>[] All { get; } =
    [
        Define.Text("--reference", "text", "Only this member or case number."),
        Define.Text("--calculation", "name", "Only this calculation."),
        Define.Text("--release", "id", "Only records that used this release."),
        Define.Text("--actor", "name", "Only records asked for by this person or key."),
        Define.Text("--outcome", "outcome", "Only this outcome."),
        Define.Text("--from", "date", "Only records made on or after this day or time (UTC)."),
        Define.Text("--to", "date", "Only records made on or before this day or time (UTC)."),
    ];

    public RecordQuery Read(Invocation run) =>
        new(
            run.Get(All[0]),
            run.Get(All[1]),
            run.Get(All[2]),
            run.Get(All[3]),
            run.Get(All[4]),
            run.Get(All[5]),
            run.Get(All[6])
        );
}
