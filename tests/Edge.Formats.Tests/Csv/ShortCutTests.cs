using System.Globalization;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Time;

namespace Edge.Formats.Tests.Csv;

/// <summary>The quick ways of reading and writing cells must give what the general ones do.</summary>
public sealed class ShortCutTests
{
    [Fact]
    public void Numbers_are_written_as_the_runtime_would()
    {
        var random = new Random(1);
        double[] edges = [0, -0.0, -0.0004, 0.5, 2.5, -9.9996, 1e15, -1e300, double.MaxValue, double.Epsilon];
        var drawn = Enumerable.Range(0, 5000).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-8, 18)));
        foreach (double value in edges.Concat(drawn))
        {
            int places = random.Next(7);
            Assert.Equal(Runtimes(Math.Round(value, places), $"F{places}"), Written(value, places));
            Assert.All([value, Math.Round(value)], exact => Assert.Equal(Runtimes(exact, "R"), Written(exact, null)));
        }
    }

    [Fact]
    public void Times_are_read_as_the_general_rule_would_whole_or_damaged()
    {
        const string Letters = "0123456789-:.TZ ,";
        var random = new Random(2);
        for (int i = 0; i < 3000; i++)
        {
            var time = new SeismicTime(random.NextInt64(-2_000_000_000_000_000, 4_000_000_000_000_000) * 1000);
            Assert.Equal(time, IsoTime.Read($"{time}"));

            char[] text = [.. $"{time}"[..random.Next(18, 28)]];
            text[random.Next(4, text.Length)] = Letters[random.Next(Letters.Length)];
            if (IsoTime.Read(text) is { } quick)
                Assert.Equal(TimeCell.Parse(new string(text)), quick);
        }
    }

    private static string Written(double value, int? decimals) =>
        NumberCell.Write(value, decimals, new char[NumberCell.LongestLength]).ToString();

    private static string Runtimes(double value, string format) => (value + 0.0).ToString(format, CultureInfo.InvariantCulture);
}
