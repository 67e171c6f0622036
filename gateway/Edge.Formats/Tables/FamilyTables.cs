using Edge.Formats.Bulletins;
using Edge.Formats.Csv;
using Edge.Seismology.Multiplets.Families;
using MathNet.Numerics.Statistics;

namespace Edge.Formats.Tables;

/// <summary>What a study of multiplets found, beyond who belongs to which.</summary>
internal static class FamilyTables
{
    /// <summary>With more events than this, two million pairs, only the pairs that reach the threshold are listed.</summary>
    private const int MostEventsInFull = 2000;

    /// <summary>
    /// A row a family. Its S-P time and first motion are those of the nearest station that has both, or else either.
    /// </summary>
    public static void WriteFamilies(string path, IEnumerable<Family> families, Func<StationStack, FamilyFirstMotion> motion)
    {
        new TableWriter<(Family Family, StationStack Station)>()
            .Number("multiplet", row => row.Family.Number)
            .Number("events", row => row.Family.Occurrences.Count)
            .Number("detections", row => row.Family.Occurrences.Count(each => each.IsDetection))
            .Text("reference_id", row => row.Family.Reference.Id)
            .Time("first_time", row => row.Family.Occurrences[0].Time)
            .Time("last_time", row => row.Family.Occurrences[^1].Time)
            .Text("station", row => row.Station.Station.Code)
            .Number("s_minus_p_s", row => row.Station.SMinusPS, 3)
            .Text("polarity", row => Codes.Letter(motion(row.Station).Polarity))
            .Number("median_interval_s", row => row.Family.IntervalsS.Median(), 3)
            .Number("min_interval_s", row => row.Family.IntervalsS.Min(), 3)
            .Number("max_interval_s", row => row.Family.IntervalsS.Max(), 3)
            .Number("interval_variation", row => row.Family.IntervalVariation, 2)
            .Number("min_magnitude", row => row.Family.Occurrences.Min(each => each.Magnitude), 2)
            .Number("max_magnitude", row => row.Family.Occurrences.Max(each => each.Magnitude), 2)
            .Write(path, families.Select(family => (family, family.Stations.MaxBy(Known)!)));

        int Known(StationStack station) => (station.SMinusPS is null ? 0 : 2) + Math.Abs((int)motion(station).Polarity);
    }

    public static void WriteStations(string path, IEnumerable<Family> families, Func<StationStack, FamilyFirstMotion> motion) =>
        new TableWriter<(int Multiplet, StationStack Stack)>()
            .Number("multiplet", row => row.Multiplet)
            .Text("station", row => row.Stack.Station.Code)
            .Text("network", row => row.Stack.Station.Network)
            .Number("stacked", row => row.Stack.Members.Count)
            .Number("s_minus_p_s", row => row.Stack.SMinusPS, 3)
            .Text("polarity", row => Codes.Letter(motion(row.Stack).Polarity))
            .Number("ups", row => motion(row.Stack).Ups)
            .Number("downs", row => motion(row.Stack).Downs)
            .Number("low_hz", row => row.Stack.Stack.Band.LowHz)
            .Number("high_hz", row => row.Stack.Stack.Band.HighHz)
            .Write(path, families.SelectMany(family => family.Stations, (family, station) => (family.Number, station)));

    public static void WriteSimilarities(string path, MultipletStudy study) => new TableWriter<ComparedPair>()
        .Text("first_id", pair => study.Events[pair.Earlier].Id)
        .Text("second_id", pair => study.Events[pair.Later].Id)
        .Number("similarity", pair => pair.Similarity, 3)
        .Write(path, study.Matrix.Pairs
            .Where(pair => pair.Similarity >= (study.Events.Count > MostEventsInFull ? (float)study.Threshold : 0)));
}
