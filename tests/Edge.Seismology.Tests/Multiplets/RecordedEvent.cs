using Edge.Formats.Csv;
using Edge.Formats.Stations;
using Edge.Formats.Waveforms;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;

namespace Edge.Seismology.Tests.Multiplets;

/// <summary>An earthquake of a reference set, with its catalogue's location and picks.</summary>
internal sealed record RecordedEvent(string Id, Origin Origin, IWaveformSource Waveforms, Row Entry)
{
    private static readonly Column EventId = new("event_id", "");

    public static RecordedEvent[] ReadSet(string set)
    {
        var inventory = StationFile.Read(ReferenceData.PathTo(set, "stations.csv"));
        var picks = Table.Read(ReferenceData.PathTo(set, "picks.csv")).Rows
            .Where(row => row.OptionalNumber(new("weight", "")) != WeightClasses.Unused)
            .ToLookup(row => row.Text(EventId), PickOf);
        return [.. Table.Read(ReferenceData.PathTo(set, "events.csv")).Rows.Select(EventOf)];

        RecordedEvent EventOf(Row row)
        {
            var time = row.Time(new("origin_time", ""));
            var origin = new Origin(time, row.OptionalPosition().Value, row.Number(new("depth", "km")));
            var arrivals =
                from pick in picks[row.Text(EventId)]
                let site = inventory.Find(pick.Station, pick.Time)
                where site is not null
                select new Arrival(pick, 0, 1, origin.Epicentre.DistanceKmTo(site.Position), 0, 90);
            var waveforms = Open(set, row.Text(new("waveform_file", "")));
            return new RecordedEvent(row.Text(EventId), origin with { Arrivals = [.. arrivals] }, waveforms, row);
        }
    }

    public static WaveformLibrary Open(string set, string file) =>
        WaveformLibrary.Open([ReferenceData.PathTo(set, "waveforms", file)], _ => { });

    private static Pick PickOf(Row row) => new(
        StationId.Parse(row.Text(new("station", ""))),
        Enum.Parse<Phase>(row.Text(new("phase", ""))),
        row.Time(new("time", "")));
}
