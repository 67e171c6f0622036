using Edge.Formats;
using Edge.Formats.Csv.Cells;

namespace Edge.Cli.Commands;

internal static class OptionText
{
    /// <summary>Reads an option's text, or says what is wrong with it.</summary>
    public static T Parse<T>(string option, string text, Func<string, T> parse)
    {
        try
        {
            return parse(text);
        }
        catch (FormatException failure)
        {
            throw new InputException($"{option} {Cell.Quote(text)} {failure.Message}");
        }
    }
}
