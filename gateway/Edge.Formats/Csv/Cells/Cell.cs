namespace Edge.Formats.Csv.Cells;

/// <summary>Turns one written value into a typed one, or into a message that says where and why it cannot.</summary>
internal static class Cell
{
    private const int QuotedLength = 60;

    private static readonly HashSet<string> NoValue =
        new(["-", "na", "n/a", "nan", "nat", "null", "none"], StringComparer.OrdinalIgnoreCase);

    /// <param name="parse">Throws a <see cref="FormatException"/> whose message ends the sentence "name 'text' …".</param>
    /// <param name="isInTable">Whether <see cref="Assumptions"/> can settle a doubt.</param>
    /// <returns>Null where the text stands for no value.</returns>
    public static T? Parse<T>(string path, int line, string name, string text, Func<string, T> parse, bool isInTable = false)
        where T : struct
    {
        try
        {
            return IsNoValue(text) ? null : parse(text);
        }
        catch (FormatException failure)
        {
            string cause = isInTable && failure is AmbiguityException doubt ? doubt.In(path) : failure.Message;
            throw new InputException(path, line, $"{name} {Quote(text)} {cause}");
        }
    }

    public static bool IsNoValue(string text) => text is "" || (!char.IsAsciiDigit(text[0]) && NoValue.Contains(text));

    /// <summary>Short enough for a message, and on one line.</summary>
    public static string Quote(string text) =>
        $"'{(text.Length <= QuotedLength ? text : text[..QuotedLength] + "…").ReplaceLineEndings(" ")}'";
}
