namespace Pensions.Rules.Cli;

/// <summary>Loads the expression parser on another core, while the store is being opened.</summary>
internal static class WarmUp
{
    public static void Start()
    {
        if (Environment.ProcessorCount > 1)
        {
            new Thread(Compiler.WarmUp.Run) { IsBackground = true }.Start();
        }
    }
}
