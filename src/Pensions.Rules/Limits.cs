namespace Pensions.Rules;

/// <summary>Input past one of these is refused at once, with a message that names the limit.</summary>
internal static class Limits
{
    public const int CaseBytes = 1024 * 1024;
    public const int ListItems = 200;
    public const int TextLength = 200;
    public const int ReasonLength = 1000;
    public const int DecimalPlaces = 15;
    public const decimal Money = 100_000_000m;
    public const int Steps = 500;
    public const int CallDepth = 8;

    /// <summary>Steps run, plus turns of <c>each</c> and of list operators, for one case.</summary>
    public const int Work = 1_000_000;
    public const int ExpressionLength = 2000;
    public const int ExpressionDepth = 32;
    public const int WorkflowBytes = 5 * 1024 * 1024;
    public const int FactorFileBytes = 50 * 1024 * 1024;
    public const long UnzippedBytes = 500L * 1024 * 1024;
    public const int TableCells = 100_000;
    public const int UploadBytes = 200 * 1024 * 1024;
}
