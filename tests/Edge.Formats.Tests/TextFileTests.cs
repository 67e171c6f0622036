using System.Diagnostics;
using System.Text;

namespace Edge.Formats.Tests;

public sealed class TextFileTests : IDisposable
{
    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData(1251, "Петропавловск", true)]
    [InlineData(20866, "Иркутск", true)]
    [InlineData(1253, "Κόρινθος", true)]
    [InlineData(936, "北京地震台", true)]
    [InlineData(932, "松代地震観測所", true)]
    [InlineData(932, "アサヒカワ", true)]
    [InlineData(949, "서울관측소", true)]
    [InlineData(950, "臺北測站", true)]
    [InlineData(1252, "São João d’Água — «Estação» 40°", false)]
    [InlineData(1252, "Þórðarhöfði Seyðisfjörður Hämeenkyrö ————", false)]
    public void Another_scripts_code_page_is_warned_of_once_and_its_numbers_are_read(int codePage, string place, bool isForeign)
    {
        string path = scratch.PathTo("stations.txt");
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage);
        File.WriteAllBytes(path, encoding.GetBytes($"station,lat,lon,place\nA,53,158,{place}\n"));

        List<string> warnings = [];
        Assert.Equal(53, Assert.Single(SeismicFiles.ReadStations(path, warnings.Add).Sites).Position.LatitudeDeg);
        Assert.Equal(isForeign ? 1 : 0, warnings.Count);
        Assert.All(warnings, warning => Assert.StartsWith($"{path}, line 2: the text seems to be in a code page", warning));
    }

    [Theory]
    [InlineData("utf-8", "\n", "Potenza")]
    [InlineData("utf-8", "\r\n", "Potenza")]
    [InlineData("utf-8", "\n", "Città")]
    [InlineData("latin1", "\r", "Città")]
    [InlineData("utf-16", "\n", "Potenza")]
    public void A_large_file_is_read_as_a_small_one_is(string encoding, string lineEnding, string lastWord)
    {
        string text = string.Concat(Enumerable.Range(0, 200_000).Select(number => $"{number}\n")) + lastWord;
        File.WriteAllBytes(scratch.PathTo("large.csv"), Encoding.GetEncoding(encoding).GetBytes(text.Replace("\n", lineEnding)));

        Assert.Equal(text, TextFile.Read(scratch.PathTo("large.csv")));
    }

    [FactNeeding("mkfifo")]
    public async Task A_pipe_is_read_once_however_many_formats_are_tried()
    {
        string pipe = scratch.PathTo("pipe");
        using (var making = Process.Start("mkfifo", [pipe]))
            await making.WaitForExitAsync();

        var reading = Task.Run(() => SeismicFiles.ReadPicks(pipe));
        await Task.Run(() =>
        {
            using var writer = new FileStream(pipe, FileMode.Open, FileAccess.Write, FileShare.ReadWrite);
            writer.Write("event_id,station,phase,time\ne1,A,P,2024-03-01T12:00:01.5Z\n"u8);
        });
        Assert.Single((await reading.WaitAsync(TimeSpan.FromMinutes(2)))["e1"]);
    }

    [Fact]
    public void An_older_programs_model_has_the_same_limit_as_a_table() => Refusal.Names(
        scratch.Write("nlloc.in", string.Concat(Enumerable.Range(0, 5000).Select(i => $"LAYER {i * 0.01:F2} 6 0 3.5 0 2.7 0\n"))),
        1001, "the limit of 1,000 layers", path => SeismicFiles.ReadModel(path));
}
