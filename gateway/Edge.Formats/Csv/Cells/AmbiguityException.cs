namespace Edge.Formats.Csv.Cells;

/// <summary>A value that can be read in more than one way.</summary>
/// <param name="words">The <see cref="Assumptions"/> of which each would settle it in a table.</param>
/// <param name="rewriting">What settles it anywhere.</param>
internal sealed class AmbiguityException(string cause, string rewriting, params string[] words)
    : FormatException($"{cause}; {rewriting}")
{
    public string In(string path) => $"{cause}; {Assumptions.Advice(path, words)}";
}
