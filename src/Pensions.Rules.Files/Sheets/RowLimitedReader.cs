namespace Pensions.Rules.Files.Sheets;

/// <summary>Ends the input when one row grows past the limit, so that a parser's buffer cannot.</summary>
internal sealed class RowLimitedReader(TextReader inner) : TextReader
{
    /// <summary>The most that one read gives.</summary>
    public const int BlockSize = 65536;

    /// <summary>A parser reads ahead, so a row is allowed one block more than a case may be.</summary>
    private const int MostCharacters = Limits.CaseBytes + BlockSize;

    private int readInRow;

    public bool IsRowTooLong => readInRow > MostCharacters;

    /// <summary>The parser has taken a row, so the count starts again.</summary>
    public void StartRow() => readInRow = 0;

    public override int Read(char[] buffer, int index, int count)
    {
        if (IsRowTooLong)
        {
            return 0;
        }

        var read = inner.Read(buffer, index, Math.Min(count, BlockSize));
        readInRow += read;
        return read;
    }

    protected override void Dispose(bool disposing)
    {
        inner.Dispose();
        base.Dispose(disposing);
    }
}
