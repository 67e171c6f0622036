using Edge.Formats.Csv;
using Edge.Seismology.Mechanisms;
using static Edge.Formats.Tables.SharedColumns;

namespace Edge.Formats.Tables;

/// <summary>The wiring table: how each station's polarities compare with the mechanisms.</summary>
internal static class WiringTable
{
    public static void Write(string path, IEnumerable<StationWiring> stations) => new TableWriter<StationWiring>()
        .Text(StationName.Heading, row => row.Station.Code)
        .Text(Network.Heading, row => row.Station.Network)
        .Number("polarities", row => row.Polarities)
        .Number("tested", row => row.Tested)
        .Number("contradicted", row => row.Contradicted)
        .Flag("probably_reversed", row => row.IsProbablyReversed)
        .Write(path, stations);
}
