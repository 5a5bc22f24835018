using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;

namespace Pensions.Rules.Testing;

/// <summary>Workbooks laid out as GAD's are, written by a library other than the one that reads them.</summary>
internal static class Workbooks
{
    public static string Workbook(this Scratch scratch, string name, Action<XLWorkbook> fill)
    {
        using var book = new XLWorkbook();
        fill(book);
        book.SaveAs(scratch.At(name));
        return scratch.At(name);
    }

    /// <summary>One sheet of these rows, changed as a test needs.</summary>
    public static string Sheet(this Scratch scratch, string name, string csv, Action<IXLWorksheet> change) =>
        scratch.Workbook(name, book => change(book.AddWorksheet("Sheet").Put(Cells(csv))));

    /// <summary>Rewrites a part's XML, for what other programs write and this library will not.</summary>
    /// <param name="part">Such as <c>xl/workbook.xml</c>. Its elements have the prefix <c>x:</c>.</param>
    public static void Rewrite(string path, string part, string pattern, string replacement)
    {
        using var zip = ZipFile.Open(path, ZipArchiveMode.Update);
        using var stream = zip.GetEntry(part)!.Open();
        using var reader = new StreamReader(stream);
        var xml = reader.ReadToEnd();
        if (!Regex.IsMatch(xml, pattern))
        {
            throw new InvalidOperationException($"No '{pattern}' in {xml}");
        }

        stream.SetLength(0);
        stream.Write(Encoding.UTF8.GetBytes(Regex.Replace(xml, pattern, replacement)));
    }

    /// <summary>Gives a filled cell of the first sheet this XML as its content.</summary>
    public static void RewriteCell(string path, string address, string content, string type = "n") =>
        Rewrite(
            path,
            "xl/worksheets/sheet1.xml",
            $"<x:c r=\"{address}\".*?</x:c>",
            $"<x:c r=\"{address}\" t=\"{type}\">{content}</x:c>"
        );

    /// <summary>As a program does that writes formulas and cannot work them out.</summary>
    public static void AskForFullCalculation(string path) =>
        Rewrite(path, "xl/workbook.xml", "<x:calcPr ", "<x:calcPr fullCalcOnLoad=\"1\" ");

    /// <summary>A header block from row 6, and the table from row 26.</summary>
    public static IXLWorksheet Block(
        this IXLWorksheet sheet,
        string scheme,
        string reference,
        string name,
        IEnumerable<XLCellValue[]> table,
        int column = 1,
        string status = "Issued"
    )
    {
        sheet.Cell(1, 1).Value = "Government Actuary's Department";
        XLCellValue[][] labels =
        [
            ["Data Item", "Factor Table Information"],
            ["Client", scheme],
            ["Description", "Made up for a test"],
            ["Series Number", int.Parse(reference[2..5], CultureInfo.InvariantCulture)],
            ["Table Reference", reference],
            ["Table Reference in Guidance", name],
            ["Date Factors Issued to Client", new DateTime(2023, 5, 25)],
            ["Factor Status", status],
        ];
        return sheet.Put(labels, 6, column).Put(table, 26, column);
    }

    public static IXLWorksheet Put(this IXLWorksheet sheet, IEnumerable<XLCellValue[]> rows, int top = 1, int left = 1)
    {
        foreach (var (r, row) in rows.Index())
        {
            foreach (var (c, value) in row.Index())
            {
                sheet.Cell(top + r, left + c).Value = value;
            }
        }

        return sheet;
    }

    /// <summary>Each row that has anything, as Excel shows it, with a bar between its cells.</summary>
    public static string[] Shown(this IXLWorksheet sheet) =>
        [
            .. sheet
                .RowsUsed()
                .Select(row =>
                    string.Join('|', row.Cells().Select(cell => cell.GetFormattedString(CultureInfo.InvariantCulture)))
                        .TrimEnd('|')
                ),
        ];

    /// <summary>CSV as cells, with its numbers as numbers.</summary>
    public static IEnumerable<XLCellValue[]> Cells(string csv) =>
        csv.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line =>
                Array.ConvertAll(line.Split(','), text =>
                    double.TryParse(text, CultureInfo.InvariantCulture, out var number) ? number : (XLCellValue)text
                )
            );
}
