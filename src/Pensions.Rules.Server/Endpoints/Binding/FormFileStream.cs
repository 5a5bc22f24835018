namespace Pensions.Rules.Server.Endpoints.Binding;

/// <summary>
/// Reads one of a form's files, whatever other streams are open. The files may all lie in one buffered body, and the
/// framework's own stream fails once another has moved it. So this keeps its own place, and opens one for each read.
/// </summary>
/// <param name="turn">Shared by all the form's files, so that one is read at a time.</param>
internal sealed class FormFileStream(IFormFile file, Lock turn) : Stream
{
    public override bool CanRead => true;

    public override bool CanSeek => true;

    public override bool CanWrite => false;

    public override long Length => file.Length;

    public override long Position { get; set; }

    public override int Read(byte[] buffer, int offset, int count)
    {
        if (Position >= Length)
        {
            return 0;
        }

        lock (turn)
        {
            using var content = file.OpenReadStream();
            content.Position = Position;
            var read = content.Read(buffer, offset, count);
            Position += read;
            return read;
        }
    }

    public override long Seek(long offset, SeekOrigin origin)
    {
        var target = origin switch
        {
            SeekOrigin.Begin => offset,
            SeekOrigin.Current => Position + offset,
            _ => Length + offset,
        };
        if (target < 0)
        {
            throw new IOException("That is before the start of the file.");
        }

        Position = target;
        return target;
    }

    public override void Flush() { }

    public override void SetLength(long value) => throw new NotSupportedException();

    public override void Write(byte[] buffer, int offset, int count) => throw new NotSupportedException();
}
