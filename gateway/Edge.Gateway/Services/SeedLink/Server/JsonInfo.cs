using System.Text;
using System.Text.Json.Nodes;
using Edge.Gateway.Services.Holdings;
using Edge.Seismology.Time;

namespace Edge.Gateway.Services.SeedLink.Server;

/// <summary>Answers SeedLink 4's INFO, with one packet of JSON.</summary>
internal static class JsonInfo
{
    public static byte[] Answer(string item, string[] patterns, WaveformHoldings holdings)
    {
        var info = new JsonObject { ["software"] = Handshake.Greeting, ["organization"] = Handshake.Organization };
        try
        {
            if (item is not ("ID" or "CAPABILITIES" or "FORMATS" or "STATIONS" or "STREAMS"))
                throw new CommandRefused(item == "CONNECTIONS" ? "UNAUTHORIZED" : "ARGUMENTS", "this item is not given here");
            if (item == "CAPABILITIES")
                info["capability"] = new JsonArray("SLPROTO:3.1", "SLPROTO:4.0", "TIME", "SEQWILDCARD");
            if (item is "STATIONS" or "STREAMS")
                info["station"] = Stations(patterns, holdings, withStreams: item == "STREAMS");
            if (item is "FORMATS" or "STATIONS" or "STREAMS")
            {
                info["format"] = new JsonObject { ["2"] = Format("mseed"), ["3"] = Format("mseed3") };
                info["filter"] = new JsonObject { ["native"] = "as archived" };
            }
        }
        catch (CommandRefused refusal)
        {
            info["error"] = new JsonObject { ["code"] = refusal.Code, ["message"] = refusal.Message };
        }

        string format = info.ContainsKey("error") ? "JE" : "JI";
        return Framing.Write(
            new Payload(format, Sequence: 0, Station: "", Encoding.UTF8.GetBytes(info.ToJsonString())), version: 4);
    }

    private static JsonObject Format(string type) =>
        new() { ["mimetype"] = $"application/vnd.fdsn.{type}", ["subformat"] = new JsonObject { ["D"] = "data" } };

    private static JsonArray Stations(string[] patterns, WaveformHoldings holdings, bool withStreams)
    {
        var wanted =
            new Subscription(patterns.FirstOrDefault("*")) { Selectors = [.. patterns.Skip(1).Select(Selector.ParseVersion4)] };
        var channels = holdings.In(TimeWindow.Always, wanted.Names).Where(channel => wanted.Selects(channel.Id));
        return new JsonArray([.. channels.GroupBy(channel => channel.Id.Station).Select(station =>
        {
            var entry = new JsonObject
            {
                ["id"] = Spelling.StationId(station.Key),
                ["description"] = $"{station.Key}",
                ["start_seq"] = holdings.Ring.Oldest,
                ["end_seq"] = holdings.Ring.Next,
            };
            if (withStreams)
                entry["stream"] = new JsonArray([.. station.Select(Stream)]);
            return entry;
        })]);
    }

    private static JsonObject Stream(HeldChannel channel) => new()
    {
        ["id"] = Spelling.StreamId(channel.Id),
        ["format"] = $"{Packet.FormatOf(channel.Id)}",
        ["subformat"] = "D",
        ["start_time"] = $"{channel.RoughExtent.Start}",
        ["end_time"] = $"{channel.RoughExtent.End}",
    };
}
