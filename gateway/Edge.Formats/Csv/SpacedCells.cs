using System.Text.RegularExpressions;

namespace Edge.Formats.Csv;

/// <summary>Where spaces divide the cells, rejoins those that hold one: 40° 37.64 N, or a date and its time.</summary>
internal static partial class SpacedCells
{
    /// <summary>"Elevation (m)" is one heading.</summary>
    public static string[] JoinHeadings(string[] words)
    {
        List<string> headings = [];
        foreach (string word in words)
        {
            if (headings is [.., var last] && (word is ['(' or '[', ..] || last.LastIndexOf('(') > last.LastIndexOf(')')))
                headings[^1] = $"{last} {word}";
            else
                headings.Add(word);
        }

        return [.. headings];
    }

    /// <summary>Joins within the last row of the list, and only while that has more cells than the table has columns.</summary>
    public static void Join(string text, List<CellRange> cells, int first, Header header)
    {
        for (int i = first; i + 1 < cells.Count && cells.Count - first > header.Headings.Count; i++)
        {
            var both = new CellRange(cells[i].Start, cells[i + 1].Start + cells[i + 1].Length - cells[i].Start, false);
            if (Angle().IsMatch(both.In(text)) || (DateAndTime().IsMatch(both.In(text)) && !TimeColumns.HasDate(header)))
            {
                cells.RemoveAt(i + 1);
                cells[i--] = both;
            }
        }
    }

    [GeneratedRegex("""^[-+NSEW]?[0-9.,]+[°º](\s*(?<![.,][0-9]+.\s*)[0-9.,]+['′]?(\s*[0-9.,]+["″])?)?(\s*[NSEW])?$""")]
    private static partial Regex Angle();

    [GeneratedRegex(@"^[0-9]+[-/.]\w+[-/.][0-9]+ +[0-9]+:[0-9:.,]+\S*( (AM|PM|UTC|GMT))?$")]
    private static partial Regex DateAndTime();
}
