using Pensions.Rules.Cli.Commands;
using Pensions.Rules.Cli.Commands.Audit;
using Pensions.Rules.Cli.Commands.Key;
using Pensions.Rules.Cli.Commands.Release;
using Pensions.Rules.Cli.Commands.Rules;
using Pensions.Rules.Cli.Commands.Store;

namespace Pensions.Rules.Cli;

internal static class Program
{
    private const int OutputBuffer = 65536;

    public static async Task<int> Main(string[] args)
    {
        if (args is ["calc" or "batch", ..] && Environment.ProcessorCount > 1)
        {
            new Thread(PensionsService.WarmUp) { IsBackground = true }.Start();
        }

        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        if (OperatingSystem.IsWindows())
        {
            Console.OutputEncoding = utf8;
        }

        using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, OutputBuffer) { NewLine = "\n" };
        using var error = new StreamWriter(Console.OpenStandardError(), utf8) { AutoFlush = true, NewLine = "\n" };
        return await RunAsync(args, output, error);
    }

    public static async Task<int> RunAsync(string[] args, TextWriter output, TextWriter error)
    {
        // A reference may well start with @, so no argument names a file of more arguments.
        var parsing = new ParserConfiguration { ResponseFileTokenReplacer = null };
        var parsed = Root().Parse(args.Length == 0 ? ["--help"] : args, parsing);
        if (UsageErrors.Report(parsed, error))
        {
            return ExitCode.Refused;
        }

        var configuration = new InvocationConfiguration
        {
            Output = output,
            Error = error,
            EnableDefaultExceptionHandler = false,

            // Long work handles Ctrl+C itself, and takes as long as it needs to stop cleanly.
            ProcessTerminationTimeout = null,
        };
        return await parsed.InvokeAsync(configuration);
    }

    private static RootCommand Root()
    {
        const string Description =
            "NHS pension calculations from GAD's factors: exact, explained and recorded.\n"
            + "Exit codes: 0 done; 1 a fault, or a failed verify or replay; 2 invalid input or a refused request; "
            + "3 a valid case with no figure.";
        var root = new RootCommand(Description)
        {
            new ListCommand(),
            new DescribeCommand(),
            new CalcCommand(),
            new BatchCommand(),
            new FactorCommand(),
            new Command("rules", "Work on workflow files.") { new RulesCheckCommand() },
            Release(),
            new SuspendCommand(),
            new ResumeCommand(),
            Audit(),
            CopyCommand.Backup(),
            CopyCommand.Copy(),
            Key(),
            new ServeCommand(),
            new Command("store", "Show and name the store.") { new StoreShowCommand(), new StoreNameCommand() },
        };
        foreach (var option in CommonOptions.All)
        {
            root.Options.Add(option);
        }

        return root;
    }

    private static Command Release() =>
        new("release", "Import, review, approve and withdraw releases of factors and workflows.")
        {
            new ReleaseInspectCommand(),
            new ReleaseImportCommand(),
            new ReleaseListCommand(),
            new ReleaseShowCommand(),
            new ReleaseDiffCommand(),
            new ReleaseImpactCommand(),
            new ReleaseExportCommand(),
            new ReleaseApproveCommand(),
            new ReleaseRejectCommand(),
            new ReleaseWithdrawCommand(),
            new ReleaseReviewCommand(),
            new ReleaseCompareCommand(),
        };

    private static Command Audit() =>
        new("audit", "Find, replay, recalculate, verify and erase recorded calculations.")
        {
            new AuditListCommand(),
            new AuditShowCommand(),
            new AuditReplayCommand(),
            new AuditRecalculateCommand(),
            new AuditVoidCommand(),
            new AuditAffectedCommand(),
            new AuditCorrectionCommand(),
            new AuditCheckpointCommand(),
            new AuditVerifyCommand(),
            new AuditExportCommand(),
            new AuditEraseCommand(),
            new AuditChangesCommand(),
        };

    private static Command Key() =>
        new("key", "Manage the keys of the HTTP service.")
        {
            new KeyCreateCommand(),
            new KeyListCommand(),
            new KeyRevokeCommand(),
        };
}
