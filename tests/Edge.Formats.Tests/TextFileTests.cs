using System.Text;

namespace Edge.Formats.Tests;

public sealed class TextFileTests
{
    [Theory]
    [InlineData("utf-8", "\n", "Potenza")]
    [InlineData("utf-8", "\r\n", "Potenza")]
    [InlineData("utf-8", "\n", "Città")]
    [InlineData("latin1", "\r", "Città")]
    [InlineData("utf-16", "\n", "Potenza")]
    public void A_large_file_is_read_as_a_small_one_is(string encoding, string lineEnding, string lastWord)
    {
        using var scratch = new ScratchFolder();
        string text = string.Concat(Enumerable.Range(0, 200_000).Select(number => $"{number}\n")) + lastWord;
        File.WriteAllBytes(scratch.PathTo("large.csv"), Encoding.GetEncoding(encoding).GetBytes(text.Replace("\n", lineEnding)));

        Assert.Equal(text, TextFile.Read(scratch.PathTo("large.csv")));
    }
}
