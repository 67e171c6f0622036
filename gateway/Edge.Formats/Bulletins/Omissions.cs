using Edge.Formats.Csv.Cells;

namespace Edge.Formats.Bulletins;

/// <summary>Counts what is passed over in reading or writing a file, so that each cause is told once.</summary>
internal sealed class Omissions
{
    private readonly OrderedDictionary<string, (string First, int Count)> causes = [];

    /// <param name="cause">What is lost, in the plural: "picks of other phases than P and S are left out".</param>
    /// <param name="example">Tells the user where to look: "IAML on line 12".</param>
    public void Add(string cause, string example) =>
        causes[cause] = causes.TryGetValue(cause, out var seen) ? (seen.First, seen.Count + 1) : (example, 1);

    public void AddPhase(string name, int line) =>
        Add("readings that are not a first P or S are left out", $"{Cell.Quote(name)} on line {line}");

    public void AddDelay(double? delayS, int line)
    {
        if (delayS is not (null or 0))
            Add("station delays are left out", $"line {line}");
    }

    /// <summary>Passes on the items that are wanted, and counts the others.</summary>
    public IEnumerable<T> Keep<T>(IEnumerable<T> items, Func<T, bool> isWanted, string cause, Func<T, string> example)
    {
        foreach (var item in items)
        {
            if (isWanted(item))
                yield return item;
            else
                Add(cause, example(item));
        }
    }

    public void Report(string path, Action<string> warn)
    {
        foreach (var (cause, (first, count)) in causes)
            warn($"{path}: {cause} ({first}{(count > 1 ? $" and {count - 1} more" : "")})");
    }
}
