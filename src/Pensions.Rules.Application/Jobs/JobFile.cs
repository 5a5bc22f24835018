using Pensions.Rules.Store.Work;

namespace Pensions.Rules.Application.Jobs;

/// <summary>A job's file, kept in the store in parts. No copy touches the local disk, so an erasure has one place to clear.</summary>
internal sealed class JobFile : Stream
{
    private const int PartSize = 1024 * 1024;

    private readonly Database database;
    private readonly string job,
        name;
    private readonly bool writing;
    private byte[] part = [];
    private long partNumber = -1,
        length;

    private JobFile(Database database, string job, string name, bool writing) =>
        (this.database, this.job, this.name, this.writing) = (database, job, name, writing);

    public override bool CanRead => !writing;

    public override bool CanSeek => !writing;

    public override bool CanWrite => writing;

    public override long Length => length;

    public override long Position { get; set; }

    public static JobFile Open(Database database, string job, string name) =>
        new(database, job, name, writing: false)
        {
            length = database.Read(connection => connection.FileLength(job, name)),
        };

    public static JobFile Create(Database database, string job, string name) =>
        new(database, job, name, writing: true) { part = new byte[PartSize] };

    public override int Read(byte[] buffer, int offset, int count) => Read(buffer.AsSpan(offset, count));

    public override int Read(Span<byte> buffer)
    {
        if (Position >= length)
            return 0;
        var (number, at) = Math.DivRem(Position, PartSize);
        if (number != partNumber)
            (part, partNumber) = (
                database.Read(connection => connection.FilePart(job, name, number)) ?? throw Gone(),
                number
            );
        var count = Math.Min(buffer.Length, part.Length - (int)at);
        part.AsSpan((int)at, count).CopyTo(buffer);
        Position += count;
        return count;
    }

    public override void Write(byte[] buffer, int offset, int count) => Write(buffer.AsSpan(offset, count));

    public override void Write(ReadOnlySpan<byte> buffer)
    {
        while (!buffer.IsEmpty)
        {
            var at = (int)(length % PartSize);
            var count = Math.Min(buffer.Length, PartSize - at);
            buffer[..count].CopyTo(part.AsSpan(at));
            buffer = buffer[count..];
            if ((Position = length += count) % PartSize == 0)
                Store(part);
        }
    }

    /// <summary>Stores the last part.</summary>
    public void Complete()
    {
        if (length % PartSize is > 0 and var rest)
            Store(part[..(int)rest]);
    }

    public override long Seek(long offset, SeekOrigin origin) =>
        Position =
            offset
            + origin switch
            {
                SeekOrigin.Begin => 0,
                SeekOrigin.Current => Position,
                _ => length,
            };

    public override void SetLength(long value) => throw new NotSupportedException();

    /// <summary>Parts are stored as they fill.</summary>
    public override void Flush() { }

    private static PensionsException Gone() =>
        PensionsException.Conflict("The job has been cancelled, or its files have been removed.");

    private void Store(byte[] bytes)
    {
        if (!database.Write(transaction => transaction.Connection.AddFilePart(job, name, ++partNumber, bytes)))
            throw Gone();
    }
}
