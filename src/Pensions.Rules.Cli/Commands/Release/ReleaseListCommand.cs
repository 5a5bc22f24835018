using System.CommandLine.Parsing;

namespace Pensions.Rules.Cli.Commands.Release;

internal sealed class ReleaseListCommand : PensionsCommand
{
    private readonly Option<string?> name = Define.Text("--name", "name", "Only those of this set or calculation.");
    private readonly Option<ReleaseStatus?> status = new("--status")
    {
        Description = "Only those with this status.",
        HelpName = "status",
        CustomParser = ParseStatus,
    };

    public ReleaseListCommand()
        : base("list", "List the releases and suspensions.")
    {
        Takes(name, status);
    }

    protected override async Task<int> RunAsync(Invocation run)
    {
        run.Print(await run.Pensions.Releases.ListAsync(run.Get(name), run.Get(status)), ReleaseListText.Write);
        return ExitCode.Done;
    }

    private static ReleaseStatus? ParseStatus(ArgumentResult given)
    {
        var text = given.Tokens[0].Value;
        var parsed = EnumNames.Parse<ReleaseStatus>(text);
        if (parsed is null)
        {
            given.AddError(
                $"--status: {Display.Quoted(text)} must be {Display.Either(EnumNames.All<ReleaseStatus>())}."
            );
        }

        return parsed;
    }
}
