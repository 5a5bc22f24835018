namespace Pensions.Rules.Files.Sheets;

/// <summary>A CSV file, or one sheet of a workbook.</summary>
/// <param name="Name">Null for a CSV file.</param>
/// <param name="Rows">Those that are not blank. They must be read before the next sheet is.</param>
internal sealed record Sheet(string? Name, bool Hidden, IEnumerable<SheetRow> Rows, char Delimiter = ',')
{
    /// <summary>As many as Excel has. A CSV file is held to the same.</summary>
    public const int MostColumns = 16_384;

    /// <summary>As many as Excel holds in one cell.</summary>
    public const int MostCharacters = 32_767;

    private static ReadOnlySpan<byte> ZipSignature => [(byte)'P', (byte)'K', 3, 4];

    /// <summary>The sheets that a person sees on opening the file.</summary>
    public static IEnumerable<Sheet> VisibleIn(SourceFile file, long mostUnzipped) =>
        AllIn(file, mostUnzipped).Where(sheet => !sheet.Hidden);

    /// <summary>Goes by the content, since files are often saved under the wrong extension.</summary>
    public static IEnumerable<Sheet> AllIn(SourceFile file, long mostUnzipped)
    {
        if (IsWorkbook(file))
        {
            return ExcelWorkbook.Read(file, mostUnzipped);
        }

        OtherFormats.RefuseStart(file, SignatureOf(file));
        return [CsvSheet.Read(file)];
    }

    public static bool IsWorkbook(SourceFile file) => ZipSignature.SequenceEqual(SignatureOf(file));

    private static byte[] SignatureOf(SourceFile file)
    {
        var signature = new byte[OtherFormats.SignatureLength];
        using var stream = file.Open();
        stream.ReadAtLeast(signature, signature.Length, throwOnEndOfStream: false);
        return signature;
    }
}
