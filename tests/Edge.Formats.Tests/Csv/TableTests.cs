using System.Text;
using Edge.Formats.Csv;

namespace Edge.Formats.Tests.Csv;

public sealed class TableTests : IDisposable
{
    private static readonly Column Site = new("site", ""), Height = new("elevation", "m", "elev"), Time = new("time", "");

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Theory]
    [InlineData("site,elevation_m\nCittà,1090.5\n")]
    [InlineData("site;elevation_m\r\nCittà;1090,5\r\n")]
    [InlineData("site;elevation_m\rCittà;1.090,5")]
    [InlineData("SITE\tElevation (m)\nCittà\t1 090.5\n")]
    [InlineData("  site   elev\n  Città \t 1090.5  \n")]
    [InlineData("#Site | Elevation\nCittà | 1090.5 m\n")]
    [InlineData("The site and elevation of each\n\nsite,elev,,\n,,,\n# none yet\n\"Città\",\"1,090.5\",,\nsite,elev,,\n")]
    [InlineData("remark,elev,site\n\"two\nlines, \"\"quoted\"\"\",1.0905E3,Città\n")]
    public void Reads_a_table_however_it_is_laid_out(string text)
    {
        var row = Assert.Single(Read(text).Rows);
        Assert.Equal(("Città", 1090.5), (row.Text(Site), row.Number(Height)));
    }

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1252, false)]
    public void Reads_each_encoding(int codePage, bool marked)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);
        File.WriteAllBytes(scratch.PathTo("t.csv"), encoding.GetBytes((marked ? "\uFEFF" : "") + "site,elev\nCittà d’Alba,1\n"));
        Assert.Equal("Città d’Alba", Table.Read(scratch.PathTo("t.csv"), Site, Height).Rows[0].Text(Site));
    }

    [Fact]
    public void One_stray_byte_does_not_garble_the_rest()
    {
        File.WriteAllBytes(scratch.PathTo("t.csv"), [.. "site,elev\nCittà"u8, 0xB0, .. ",1"u8]);
        Assert.Equal("Città°", Table.Read(scratch.PathTo("t.csv"), Site, Height).Rows[0].Text(Site));
    }

    [Theory]
    [InlineData("site;elev\nA;1.090\nB;12,5", 1090)]
    [InlineData("site;elev\nA;1,090\nB;12,5", 1.09)]
    [InlineData("site\telev\nA\t1,090\nB\t12.5", 1090)]
    [InlineData("site;elev\nA;1.090\nB;12.5", 1.09)]
    public void The_other_cells_settle_whether_a_mark_groups_thousands(string text, double expected) =>
        Assert.Equal(expected, Read(text).Rows[0].Number(Height));

    [Theory]
    [InlineData("Title\nsite,depth\nA,1", 2, "no elevation_m column")]
    [InlineData("A,1\nB,2", 1, "no header")]
    [InlineData("site,elevation_mi\nA,1", 1, "another unit")]
    [InlineData("site,elev,Elev\nA,1,2", 1, "two elevation_m columns")]
    [InlineData("site,elev\n\nA,12,5", 3, "quotation marks")]
    [InlineData("site,elev\n\"A\nB\",1\nC", 4, "only 1 of the 2 columns")]
    [InlineData("site,elev\n\"A,1\nB,2", 2, "do not pair up")]
    [InlineData("site,elev\nA,1\nTotal,1", 3, "total")]
    [InlineData("site,elev\nA,1 km", 2, "'1 km' is not a number")]
    [InlineData("site,elev\nA,Infinity", 2, "not a number")]
    [InlineData("site,elev\nA,n/a", 2, "no elevation_m")]
    [InlineData("elev,site\n#DIV/0!,A", 2, "not a number")]
    [InlineData("site;elev\nA;1,090\nB;1.5\nC;2,5", 2, "ambiguous")]
    public void Refuses_what_it_could_misread(string text, int line, string cause) => Refusal.Names(
        scratch.Write("t.csv", text), line, cause, path => Table.Read(path, Site, Height).Rows.Sum(row => row.Number(Height)));

    [Fact]
    public void A_number_too_long_for_a_double_is_refused_with_its_line() =>
        Refuses_what_it_could_misread($"site,elev\nA,{new string('9', 400)}", 2, "not a number");

    [Fact]
    public void Takes_the_date_from_its_own_column() => Assert.Equal(
        SampleEvents.Time, Table.Parse("t.csv", "Date;Time\n24.11.2008;13:05:41,25", Time).Rows[0].Time(Time));

    [Fact]
    public void Written_text_is_no_formula_and_reads_back()
    {
        string path = scratch.PathTo("t.csv");
        const string Letters = "=+-@#'\",;a \n";
        string[] texts = [.. from a in Letters from b in Letters from c in Letters select $"{a}{b}{c}".Trim()];
        new TableWriter<string>().Text("site", text => text).Number("elev", _ => -1).Write(path, texts);

        var rows = Table.Read(path, Site, Height).Rows;
        Assert.Equal(texts, rows.Select(row => row.OptionalText(Site)));
        Assert.DoesNotContain(rows, row => row.Cells[0] is ['=' or '+' or '-' or '@', ..]);
    }

    private Table Read(string text) => Table.Read(scratch.Write("t.csv", text), Site, Height);
}
