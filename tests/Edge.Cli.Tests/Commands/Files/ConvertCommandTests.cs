namespace Edge.Cli.Tests.Commands.Files;

public sealed class ConvertCommandTests : IDisposable
{
    private const string Card = "AGE IPU0 100118170410.80       14.11IS 3";

    private readonly ScratchFolder scratch = new();

    public void Dispose() => scratch.Dispose();

    [Fact]
    public async Task Converts_by_the_content_of_the_input_and_the_name_of_the_output()
    {
        var outcome = await Seisedge.RunAsync("convert", scratch.Write("cards", Card), scratch.PathTo("out.csv"));
        Assert.Equal(new Outcome(0, "", ""), outcome);
        Assert.StartsWith("1,AGE,S,2010-01-18T17:04:14.110000Z,3,", File.ReadLines(scratch.PathTo("out.csv")).Last());
    }

    [Theory]
    [InlineData(Card, "out.pha", "is for origins, and the input has only picks, polarities")]
    [InlineData(Card, "in", "this is an input")]
    [InlineData(Card, "no/out.csv", "no such folder")]
    [InlineData("Dear all,", "out.csv", "--from")]
    public async Task Refuses_and_writes_nothing(string text, string output, string cause)
    {
        var outcome = await Seisedge.RunAsync("convert", scratch.Write("in", text), scratch.PathTo(output));
        Assert.Equal(2, outcome.Status);
        Assert.Contains(cause, outcome.Error);
        Assert.Equal(text, File.ReadAllText(Assert.Single(Directory.GetFiles(scratch.Root))));
    }
}
