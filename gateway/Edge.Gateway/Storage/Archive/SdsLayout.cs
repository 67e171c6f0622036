using System.Text;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Storage.Archive;

/// <summary>The SeisComP Data Structure: <c>YEAR/NET/STA/CHAN.D/NET.STA.LOC.CHAN.D.YEAR.DAY</c>.</summary>
internal sealed class SdsLayout(string root)
{
    /// <summary>A folder needs a name even where the code is empty.</summary>
    private const string NoCode = "_";

    /// <summary>Other programs file a record by its start, so one from the day before may reach this far past midnight.</summary>
    private const double LongestRecordS = 600;

    public static DateOnly DayOf(SeismicTime time) => DateOnly.FromDateTime(time.ToDateTime());

    public static TimeWindow WindowOf(DateOnly day) =>
        TimeWindow.Around(SeismicTime.FromDateTime(day.ToDateTime(TimeOnly.MinValue, DateTimeKind.Utc)), 0, 86_400);

    /// <summary>The days whose files may have samples in a window.</summary>
    public static (DateOnly First, DateOnly Last) DaysBearingOn(TimeWindow window) =>
        (DayOf(window.Start.AddSeconds(-LongestRecordS)), DayOf(window.End));

    public string PathTo(ChannelId channel, DateOnly day)
    {
        var (network, station, code) = (Escape(channel.Station.Network), Escape(channel.Station.Code), Escape(channel.Code));
        return Path.Combine(
            root, $"{day.Year}", Folder(network), Folder(station), $"{code}.D",
            $"{network}.{station}.{Escape(channel.Location)}.{code}.D.{day.Year}.{day.DayOfYear:D3}");
    }

    /// <summary>Every day file.</summary>
    public IEnumerable<(ChannelId Channel, DateOnly Day)> Find() => Find(_ => true, DateOnly.MinValue, DateOnly.MaxValue);

    /// <summary>The day files, from one day to another, of the stations that match a name.</summary>
    public IEnumerable<(ChannelId Channel, DateOnly Day)> Find(StationId station, DateOnly first, DateOnly last) =>
        FindIn(network => [Path.Combine(network, Folder(Escape(station.Code)))], first, last)
            .Where(file => file.Channel.Station.Matches(station));

    /// <summary>The same for any choice of stations. The folders of the others are not entered.</summary>
    public IEnumerable<(ChannelId Channel, DateOnly Day)> Find(Func<StationId, bool> isWanted, DateOnly first, DateOnly last) =>
        FindIn(network => Folders(network).Where(folder => isWanted(new(CodeOf(network), CodeOf(folder)))), first, last);

    private IEnumerable<(ChannelId Channel, DateOnly Day)> FindIn(
        Func<string, IEnumerable<string>> stationFolders, DateOnly first, DateOnly last) =>
        from year in Folders(root)
        where int.TryParse(Path.GetFileName(year), out int number) && number >= first.Year && number <= last.Year
        from network in Folders(year)
        from station in stationFolders(network)
        from channel in Folders(station)
        from path in Directory.EnumerateFiles(channel, first == last ? $"*.{first.DayOfYear:D3}" : "*")
        let file = Parse(Path.GetFileName(path))
        where file is var (_, day) && day >= first && day <= last
        select file.GetValueOrDefault();

    private static (ChannelId, DateOnly)? Parse(string name) =>
        Array.ConvertAll(name.Split('.'), Uri.UnescapeDataString)
            is [var network, var station, var location, var code, "D", var y, var d]
        && int.TryParse(y, out int year) && year is > 0 and < 9999 && int.TryParse(d, out int day) && day is >= 1 and <= 366
            ? (new ChannelId(new StationId(network, station), location, code), new DateOnly(year, 1, 1).AddDays(day - 1))
            : null;

    private static string[] Folders(string parent) => Directory.Exists(parent) ? Directory.GetDirectories(parent) : [];

    private static string Folder(string code) => code.Length == 0 ? NoCode : code;

    private static string CodeOf(string folder) =>
        Path.GetFileName(folder) is not NoCode and var name ? Uri.UnescapeDataString(name) : "";

    /// <summary>
    /// Codes come from the network, so all but letters, digits and hyphens is spelt out, and no code can be a path.
    /// </summary>
    private static string Escape(string code) => string.Concat(
        Encoding.UTF8.GetBytes(code).Select(b => char.IsAsciiLetterOrDigit((char)b) || b == '-' ? $"{(char)b}" : $"%{b:X2}"));
}
