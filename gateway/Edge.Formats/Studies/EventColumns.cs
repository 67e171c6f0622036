using Edge.Formats.Csv;
using Edge.Formats.Tables;
using Edge.Seismology.Studies;

namespace Edge.Formats.Studies;

/// <summary>The columns that make a table of results a catalogue as well.</summary>
internal static class EventColumns
{
    public static TableWriter<T> Of<T>(Func<T, StudiedEvent> studied) => new TableWriter<T>()
        .Text(EventTable.Id.Heading, row => studied(row).Id)
        .Time(EventTable.Time.Heading, row => studied(row).Time)
        .Number(Row.Latitude.Heading, row => studied(row).Epicentre?.LatitudeDeg, 6)
        .Number(Row.Longitude.Heading, row => studied(row).Epicentre?.LongitudeDeg, 6)
        .Number(EventTable.Depth.Heading, row => studied(row).DepthKm, 3)
        .Number(EventTable.Size.Heading, row => studied(row).Magnitude?.Value, 3);
}
