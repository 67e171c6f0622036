namespace Edge.Benchmarks.Harness;

/// <summary>What a comparison works with. The current folder is an empty one, which is deleted afterwards.</summary>
/// <param name="Peer">The path of the other program, which the user has installed.</param>
internal sealed record Bench(string Program, string Peer, string DataFolder)
{
    /// <summary>Runs a program to its end.</summary>
    /// <param name="input">Its standard input.</param>
    public static Usage Run(string program, IEnumerable<string> arguments, string input = "")
    {
        using var child = new Child(program, arguments, input);
        return child.Wait();
    }

    /// <summary>The rows of a table with a header.</summary>
    public static int Rows(string path) => File.ReadLines(path).Count() - 1;

    public string Data(string path) => Path.Combine(DataFolder, path);

    /// <summary>Runs <c>seisedge</c>, and gives its CPU time with its start-up.</summary>
    public double Seisedge(params IEnumerable<string> arguments) => Run(Program, arguments).CpuS;
}
