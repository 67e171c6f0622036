using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Edge.Formats;

/// <summary>Reads text in the encodings that editors and spreadsheets save.</summary>
internal static class TextFile
{
    private const int LimitMb = 500, LimitBytes = LimitMb * 1_000_000, BlockBytes = 1 << 16;

    /// <summary>Begins each katakana in Shift JIS, whose second byte may be ASCII. In Windows-1252 it is the florin.</summary>
    private const byte KatakanaLead = 0x83;

    private static readonly Encoding Windows1252 = CodePagesEncodingProvider.Instance.GetEncoding(1252)!;

    /// <summary>The whole file, with every line ending as <c>\n</c>.</summary>
    public static string Read(string path)
    {
        string text = ReadLargeAscii(path) ?? ReadAny(path);

        // Files joined end to end keep their byte-order marks, and DOS ends a file with Ctrl-Z.
        return text.Replace("\uFEFF", "").TrimEnd('\x1A').Replace("\r\n", "\n").Replace('\r', '\n');
    }

    /// <summary>All that a pipe gives, which is kept for the next reader; null for an ordinary file, or for none.</summary>
    public static byte[]? Piped(string path) => File.Exists(path) ? ReadBytes(path, onlyIfPiped: true) : null;

    /// <summary>For a look at the start of a file, which must not use up a pipe.</summary>
    public static Stream Peek(string path) => Piped(path) is { } bytes ? new MemoryStream(bytes) : File.OpenRead(path);

    /// <summary>What programs write by the megabyte, without holding its bytes as well. Null for any other file.</summary>
    private static string? ReadLargeAscii(string path)
    {
        if (!File.Exists(path) || new FileInfo(path).Length is < 1_000_000 or > LimitBytes)
            return null;
        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            string text = string.Create((int)Math.Min(file.Length, LimitBytes), file, Widen);
            return text.Contains('\0') ? null : text;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return null;
        }

        // It leaves a NUL where it gives up.
        static void Widen(Span<char> rest, FileStream file)
        {
            byte[] block = new byte[BlockBytes];
            for (int count; rest.Length > 0; rest = rest[count..])
            {
                count = file.Read(block, 0, Math.Min(block.Length, rest.Length));
                if (count == 0 || Ascii.ToUtf16(block.AsSpan(0, count), rest, out _) != OperationStatus.Done)
                {
                    rest[0] = '\0';
                    return;
                }
            }
        }
    }

    private static string ReadAny(string path)
    {
        byte[] bytes = ReadBytes(path, onlyIfPiped: false)!;
        if (bytes is [(byte)'P', (byte)'K', 3, 4, ..] or [0xD0, 0xCF, 0x11, 0xE0, ..])
            throw new InputException(path, "this is a workbook or a zip file; save the table as CSV");

        string text = Decode(path, bytes);
        if (text.Contains('\0'))
            throw new InputException(path, Piped(path) is null ? "this is not a text file" : "only text can come through a pipe");
        return text;
    }

    private static string Decode(string path, byte[] bytes) => bytes switch
    {
        [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32.GetString(bytes),
        [0xFF, 0xFE, ..] or [not 0, 0, not 0, 0, ..] => Encoding.Unicode.GetString(bytes),
        [0xFE, 0xFF, ..] or [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode.GetString(bytes),
        _ when Utf8.IsValid(bytes) => Encoding.UTF8.GetString(bytes),
        _ => DecodeEightBit(path, bytes),
    };

    /// <summary>UTF-8, and Windows-1252 for each byte that is not: a file that two editors have had holds both.</summary>
    private static string DecodeEightBit(string path, byte[] bytes)
    {
        char[] text = new char[bytes.Length];
        int length = 0, strays = 0, crowded = 0, firstCrowded = 0;
        for (int at = 0; ; at++, strays++)
        {
            Utf8.ToUtf16(bytes.AsSpan(at), text.AsSpan(length), out int read, out int written, replaceInvalidSequences: false);
            (at, length) = (at + read, length + written);
            if (at == bytes.Length)
                break;
            length += Windows1252.GetChars(bytes.AsSpan(at, 1), text.AsSpan(length));
            bool isThirdInRow = at >= 2 && bytes[at - 2] >= 0x80 && bytes[at - 1] >= 0x80 && bytes[at - 1] != bytes[at];
            if ((isThirdInRow || bytes[at] == KatakanaLead) && crowded++ == 0)
                firstCrowded = at;
        }

        // A western word seldom has three accented letters in a row, and a word in another script has nothing else.
        if (crowded > 1 && 4 * crowded > strays)
        {
            ReadingScope.Current?.WarnOnce(
                $"{path}, line {bytes.AsSpan(0, firstCrowded).Count((byte)'\n') + 1}: the text seems to be in a code page for "
                + "another script, such as Cyrillic or Chinese, and its letters are misread as Windows-1252; save it as UTF-8");
        }

        return new string(text, 0, length);
    }

    private static byte[]? ReadBytes(string path, bool onlyIfPiped)
    {
        if (ReadingScope.Current?.Piped.GetValueOrDefault(path) is { } piped)
            return piped;
        if (!File.Exists(path))
            throw new InputException(path, Directory.Exists(path) ? "this is a folder, not a file" : "there is no such file");

        try
        {
            using var file = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0);
            if (onlyIfPiped && file.CanSeek)
                return null;
            long length = file.CanSeek ? file.Length : 0;
            if (length > LimitBytes)
                throw TooLarge();

            // A pipe does not tell its length.
            using var bytes = new MemoryStream((int)length);
            byte[] block = new byte[BlockBytes];
            for (int count; (count = file.Read(block)) > 0;)
                bytes.Write(block, 0, bytes.Length + count <= LimitBytes ? count : throw TooLarge());
            if (bytes.Length == 0 && !file.CanSeek)
                throw new InputException(path, "nothing came through this pipe");
            byte[] all = bytes.Length == bytes.Capacity ? bytes.GetBuffer() : bytes.ToArray();
            if (!file.CanSeek)
                ReadingScope.Current?.Piped.TryAdd(path, all);
            return all;
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            throw new InputException(path, $"the file cannot be read: {failure.Message}");
        }

        InputException TooLarge() => new(path, $"the file is larger than the limit of {LimitMb} MB");
    }
}
