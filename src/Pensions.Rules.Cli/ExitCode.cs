namespace Pensions.Rules.Cli;

internal static class ExitCode
{
    public const int Done = 0,
        Fault = 1,
        Refused = 2,
        NoFigure = 3;

    public static int Of(Outcome outcome) =>
        outcome switch
        {
            Outcome.Calculated => Done,
            Outcome.Invalid => Refused,
            _ => NoFigure,
        };

    public static int Of(Failure failure) => failure is Failure.Fault or Failure.Unavailable ? Fault : Refused;
}
