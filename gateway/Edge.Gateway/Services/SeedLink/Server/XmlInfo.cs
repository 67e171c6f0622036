using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Xml.Linq;
using Edge.Formats.MiniSeed;
using Edge.Gateway.Services.Holdings;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.SeedLink.Server;

/// <summary>Answers SeedLink 3's INFO, with XML spread over miniSEED log records.</summary>
internal static class XmlInfo
{
    private const int TextOffset = 64, RateOffset = 32;

    private static readonly string[] Capabilities =
        ["dialup", "multistation", "window-extraction", "info:id", "info:capabilities", "info:stations", "info:streams"];

    private static readonly SeismicTime Started =
        SeismicTime.FromDateTime(Process.GetCurrentProcess().StartTime.ToUniversalTime());

    public static IEnumerable<byte[]> Answer(string item, WaveformHoldings holdings)
    {
        IEnumerable<XElement>? content = item switch
        {
            "ID" => [],
            "CAPABILITIES" => Capabilities.Select(name => Element("capability", ("name", name))),
            "STATIONS" or "STREAMS" => Stations(holdings, withStreams: item == "STREAMS"),
            _ => null,
        };
        var info = Element(
            "seedlink", ("software", Handshake.Greeting), ("organization", Handshake.Organization), ("started", Time(Started)));
        info.Add(content);

        byte[][] parts = [.. Encoding.UTF8.GetBytes($"<?xml version=\"1.0\"?>{info.ToString(SaveOptions.DisableFormatting)}")
            .Chunk(Framing.Version3PayloadBytes - TextOffset)];
        return parts.Select((text, i) =>
            (byte[])[.. i < parts.Length - 1 ? "SLINFO *"u8 : "SLINFO  "u8, .. LogRecord(content is null ? "ERR" : "INF", text)]);
    }

    private static IEnumerable<XElement> Stations(WaveformHoldings holdings, bool withStreams)
    {
        var channels = holdings.In(TimeWindow.Always).Where(channel => Packet.FormatOf(channel.Id) == '2');
        foreach (var station in channels.GroupBy(channel => channel.Id.Station))
        {
            var element = Element(
                "station", ("name", station.Key.Code), ("network", station.Key.Network), ("description", $"{station.Key}"),
                ("begin_seq", Sequence(holdings.Ring.Oldest)), ("end_seq", Sequence(holdings.Ring.Next)),
                ("stream_check", "enabled"));
            element.Add(station.Where(_ => withStreams).Select(channel => Element(
                "stream", ("location", channel.Id.Location), ("seedname", channel.Id.Code), ("type", "D"),
                ("begin_time", Time(channel.RoughExtent.Start)), ("end_time", Time(channel.RoughExtent.End)))));
            yield return element;
        }
    }

    private static XElement Element(string name, params (string Name, string Value)[] attributes) =>
        new(name, attributes.Select(attribute => new XAttribute(attribute.Name, attribute.Value)));

    private static string Sequence(long number) => $"{number & Spelling.Version3Sequences:X6}";

    private static string Time(SeismicTime time) =>
        time.ToDateTime().ToString("yyyy/MM/dd HH:mm:ss.ffff", CultureInfo.InvariantCulture);

    private static byte[] LogRecord(string channel, byte[] text)
    {
        byte[] record = new byte[Framing.Version3PayloadBytes];
        var header = new RecordHeader(
            new ChannelId(new StationId("SL", "INFO"), "", channel), WallClock.Now, RateHz: 1,
            text.Length, SampleEncoding.Text, BigEndian: true, TextOffset, record.Length);
        Version2Header.Write(header, record, sequence: 0);

        // A log has no sample rate.
        record.AsSpan(RateOffset, 4).Clear();
        text.CopyTo(record, TextOffset);
        return record;
    }
}
