namespace Pensions.Rules.Files.Sheets;

/// <summary>The forms in which a file of cases or results can be written.</summary>
internal enum FileFormat
{
    Csv,
    Excel,
    JsonLines,
}
