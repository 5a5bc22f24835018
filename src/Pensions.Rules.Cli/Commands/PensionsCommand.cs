namespace Pensions.Rules.Cli.Commands;

/// <summary>A command. It reads a request from its arguments, calls one service, and shows the report.</summary>
internal abstract class PensionsCommand : Command
{
    protected PensionsCommand(string name, string description)
        : base(name, description)
    {
        SetAction((parsed, _) => InvokeAsync(parsed));
    }

    /// <summary>What opening the store may add to it.</summary>
    protected virtual StoreOpening Opening => StoreOpening.ForWork;

    /// <returns>The exit code.</returns>
    protected abstract Task<int> RunAsync(Invocation run);

    protected virtual PensionsOptions OptionsFor(string? store) => new() { Store = store, Opening = Opening };

    /// <summary>Adds arguments and options, in the order in which help lists them.</summary>
    protected void Takes(params Symbol[] symbols)
    {
        foreach (var symbol in symbols)
        {
            if (symbol is Option option)
            {
                Add(option);
            }
            else
            {
                Add((Argument)symbol);
            }
        }
    }

    private static string Describe(Exception error)
    {
        var place = error.StackTrace?.Split('\n')[0].Trim();
        return error switch
        {
            OperationCanceledException =>
                "Interrupted. No file was left half written. Run the same command again to finish.",
            IOException or UnauthorizedAccessException => $"A file could not be read or written. {error.Message}",
            _ => "This is a fault in the program, so there is no answer. "
                + $"{error.GetType().Name}: {error.Message} {place}",
        };
    }

    private async Task<int> InvokeAsync(ParseResult parsed)
    {
        using var run = new Invocation(parsed, OptionsFor(parsed.GetValue(CommonOptions.Store)));
        try
        {
            return await RunAsync(run);
        }
        catch (PensionsException e)
        {
            run.Refuse(e);
            return ExitCode.Of(e.Failure);
        }
        catch (Exception e)
        {
            run.Warn(Describe(e));
            return ExitCode.Fault;
        }
    }
}
