namespace Pensions.Rules.Cli;

internal static class ExitCode
{
    public const int Done = 0;

    /// <summary>Also for a verify or a replay that fails.</summary>
    public const int Fault = 1;

    /// <summary>Invalid input, or a refused request.</summary>
    public const int Refused = 2;

    /// <summary>A valid case with no figure.</summary>
    public const int NoFigure = 3;

    public static int Of(Outcome outcome) =>
        outcome switch
        {
            Outcome.Calculated => Done,
            Outcome.Invalid => Refused,
            _ => NoFigure,
        };

    public static int Of(Failure failure) => failure is Failure.Fault or Failure.Unavailable ? Fault : Refused;

    public static int OfCheck(bool passed) => passed ? Done : Fault;
}
