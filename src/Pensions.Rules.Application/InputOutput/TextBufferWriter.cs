using System.Buffers;

namespace Pensions.Rules.Application;

/// <summary>Takes UTF-8, and passes it on as text each time that its one buffer has been filled.</summary>
internal sealed class TextBufferWriter(TextWriter output) : IBufferWriter<byte>
{
    private const int UsualBytes = 16 * 1024;

    private readonly Decoder decoder = Encoding.UTF8.GetDecoder();
    private byte[] bytes = new byte[UsualBytes];
    private char[] characters = new char[Encoding.UTF8.GetMaxCharCount(UsualBytes)];

    public void Advance(int count)
    {
        var length = decoder.GetChars(bytes.AsSpan(0, count), characters, flush: false);
        output.Write(characters, 0, length);
    }

    public Memory<byte> GetMemory(int sizeHint = 0)
    {
        if (sizeHint > bytes.Length)
        {
            bytes = new byte[sizeHint];
            characters = new char[Encoding.UTF8.GetMaxCharCount(sizeHint)];
        }

        return bytes;
    }

    public Span<byte> GetSpan(int sizeHint = 0) => GetMemory(sizeHint).Span;
}
