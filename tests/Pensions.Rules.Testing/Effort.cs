namespace Pensions.Rules.Testing;

internal static class Effort
{
    /// <summary>
    /// The simulation and the crash tests run for far longer when <c>PENSIONS_TEST_THOROUGH</c> is set.
    /// </summary>
    public static int Of(int quick, int thorough) =>
        string.IsNullOrEmpty(Environment.GetEnvironmentVariable("PENSIONS_TEST_THOROUGH")) ? quick : thorough;
}
