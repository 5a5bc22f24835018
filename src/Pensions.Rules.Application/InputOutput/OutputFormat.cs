namespace Pensions.Rules.Application;

/// <summary>The form of a file that is written.</summary>
public enum OutputFormat
{
    /// <summary>Comma-separated values, in UTF-8.</summary>
    Csv,

    /// <summary>An Excel workbook.</summary>
    Excel,

    /// <summary>One JSON object to a line.</summary>
    JsonLines,
}
