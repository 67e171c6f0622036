using Edge.Formats.Csv.Cells;
using Edge.Formats.Stations;
using Edge.Formats.Xml;
using Edge.Seismology.Geometry;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Formats.StationXml;

/// <summary>Reads the stations and channels of FDSN StationXML 1.x.</summary>
internal static class StationXmlReader
{
    public static bool Recognises(string text) => text.AsSpan().TrimStart() is ['<', ..];

    public static IReadOnlyList<SiteListing> Parse(string path, string text) =>
    [
        .. from root in Node.Pieces(path, text)
           from network in root.Name == "FDSNStationXML"
               ? root.All("Network")
               : throw root.Error($"this is XML, but <{root.Name}> does not begin StationXML")
           from station in network.All("Station")
           from listing in Listings(new StationId(network.Attribute("code"), station.Attribute("code")), station)
           select listing,
    ];

    private static SiteListing[] Listings(StationId id, Node station)
    {
        var position = SiteListing.Naming(id, () => Position(station))
            ?? throw station.Error($"station {id} has no coordinates");
        return SiteListing.Naming<SiteListing[]>(id, () =>
        {
            var ground = new Site(id, position, station.Number("Elevation") ?? 0)
            {
                Epoch = Epoch(station, TimeWindow.Always),
                RecordedAs = station.Attribute("historicalCode"),
                Reversed = station.Attribute(Fdsn.Reversed) == "true",
                AzimuthDeg = SiteListing.Azimuth(station.Attribute(Fdsn.SensorAzimuth, NumberStyle.ParseUngrouped)),
            };
            var channels = station.All("Channel").Where(channel => channel.Attribute("code") != "");
            return [new SiteListing(ground, station.Line), .. channels.Select(channel => Listing(channel, ground))];
        });
    }

    private static SiteListing Listing(Node channel, Site ground)
    {
        var site = ground with
        {
            Position = Position(channel) is { } position && position != new GeoPoint(0, 0) ? position : ground.Position,
            ElevationM = channel.Number("Elevation") ?? ground.ElevationM,
            Epoch = Epoch(channel, ground.Epoch),
        };
        var listed = new ChannelEpoch(channel.Attribute("locationCode").Trim('-'), channel.Attribute("code"))
        {
            DepthM = channel.Number("Depth") ?? 0,
            AzimuthDeg = channel.Number("Azimuth"),
            DipDeg = channel.Number("Dip"),
            RateHz = channel.Number("SampleRate"),
            Sensor = (channel["Sensor"]?["Description"] ?? channel["Sensor"]?["Model"] ?? channel["Sensor"]?["Type"])?.Text
                ?? "",
            Response = ResponseReader.Read(channel["Response"]),
        };
        return new SiteListing(site, channel.Line).For(listed, ground.ElevationM);
    }

    private static GeoPoint? Position(Node node) =>
        (node["Latitude"]?.Value(AngleCell.ParseLatitude), node["Longitude"]?.Value(AngleCell.ParseLongitude))
            is ({ } latitude, { } longitude)
            ? new GeoPoint(latitude, longitude)
            : null;

    private static TimeWindow Epoch(Node node, TimeWindow outer) => new(
        node.Attribute("startDate", TimeCell.ParseLimit) ?? outer.Start,
        node.Attribute("endDate", TimeCell.ParseLimit) ?? outer.End);
}
