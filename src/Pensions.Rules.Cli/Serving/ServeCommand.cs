namespace Pensions.Rules.Cli.Serving;

internal static class ServeCommand
{
    public static Command Create() => new("serve");
}
