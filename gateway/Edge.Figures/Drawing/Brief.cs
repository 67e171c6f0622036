namespace Edge.Figures.Drawing;

/// <summary>Cuts users' names down to what a figure has room for.</summary>
internal static class Brief
{
    private const int UsualLength = 18;

    /// <summary>For a station or a zone.</summary>
    public static string Name(string name) => name.Length > UsualLength ? $"{name[..(UsualLength - 1)]}…" : name;

    /// <summary>For an event, since ids differ most at their ends.</summary>
    public static string Id(string id, int longest = UsualLength) => id.Length > longest ? $"…{id[^(longest - 1)..]}" : id;
}
