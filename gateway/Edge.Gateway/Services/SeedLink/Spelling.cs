using System.Globalization;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.SeedLink;

/// <summary>How the two versions of SeedLink write names, times and sequence numbers.</summary>
internal static class Spelling
{
    /// <summary>Version 3 has room for six hexadecimal digits.</summary>
    public const long Version3Sequences = 0xFFFFFF;

    public static string Software { get; } = $"SeisEdge/{typeof(Spelling).Assembly.GetName().Version!.ToString(3)}";

    public static string StationId(StationId station) => $"{station.Network}_{station.Code}";

    public static string StreamId(ChannelId channel) => StreamId(channel.Location, channel.Code);

    /// <summary>LOC_B_S_SS.</summary>
    public static string StreamId(string location, string code) =>
        code is [var band, var source, var subsource] ? $"{location}_{band}_{source}_{subsource}" : $"{location}_{code}";

    public static string Time(SeismicTime time, int version) =>
        time.ToDateTime().ToString(
            version == 3 ? "yyyy,MM,dd,HH,mm,ss" : "yyyy-MM-dd'T'HH:mm:ss'Z'", CultureInfo.InvariantCulture);

    /// <summary>Reads either version's form. That of version 3 may be unpadded.</summary>
    /// <exception cref="FormatException">It is no time.</exception>
    public static SeismicTime ParseTime(string text) => TimeCell.ParseLimit(
        text.Split(',') is [var year, var month, var day, var hour, var minute, var second]
            ? $"{year}-{month}-{day}T{hour}:{minute}:{second}"
            : text);
}
