using Pensions.Rules.Files.Sheets;

namespace Pensions.Rules.Application;

/// <summary>The way between an <see cref="OutputFormat"/> and a file's name.</summary>
public static class OutputFormats
{
    /// <summary>The format that a name's ending asks for. An unknown ending is refused.</summary>
    public static OutputFormat OfPath(string path) => Of(SheetWriter.FormatOf(path));

    /// <summary>The usual ending, without its dot.</summary>
    public static string Extension(this OutputFormat format) =>
        format switch
        {
            OutputFormat.Csv => "csv",
            OutputFormat.Excel => "xlsx",
            _ => "jsonl",
        };

    internal static OutputFormat Of(FileFormat format) =>
        format switch
        {
            FileFormat.Csv => OutputFormat.Csv,
            FileFormat.Excel => OutputFormat.Excel,
            _ => OutputFormat.JsonLines,
        };

    internal static FileFormat ToFileFormat(this OutputFormat format) =>
        format switch
        {
            OutputFormat.Csv => FileFormat.Csv,
            OutputFormat.Excel => FileFormat.Excel,
            _ => FileFormat.JsonLines,
        };
}
