using Edge.Formats.Bulletins;
using Edge.Formats.Cards;
using Edge.Formats.Conversion;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Geometry;
using Edge.Seismology.Relocation;
using Edge.Seismology.Relocation.Pairs;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Formats.HypoDd;

/// <summary>A relocation in the files that hypoDD writes, for the scripts that read them.</summary>
internal sealed class HypoDdResults
{
    public const string RelocatedName = "hypoDD.reloc", InitialName = "hypoDD.loc";
    public const string StationsName = "hypoDD.sta", ResidualsName = "hypoDD.res";

    /// <summary>Stands for an RMS or an error that there is none of.</summary>
    private const double None = -9;

    private const string Blanks = "             ";

    private readonly string folder;
    private readonly IReadOnlyList<RelocatedCluster> clusters;
    private readonly Dictionary<string, ListedEvent> numbered;

    /// <param name="events">If any id is not a number, each event goes by its place in this list, from 1.</param>
    public HypoDdResults(string folder, IReadOnlyList<ListedEvent> events, IReadOnlyList<RelocatedCluster> clusters)
    {
        (this.folder, this.clusters) = (folder, clusters);
        numbered = events.Select(listed => listed.Id).Zip(EventCards.Numbered(events, File(RelocatedName))).ToDictionary();
    }

    /// <summary>Offsets are from the cluster's centroid as it was, in metres east, north and down.</summary>
    public void WriteEvents()
    {
        var rows = from cluster in clusters
                   let frame = LocalFrame.Amid(cluster.Events.Select(one => one.Initial.Epicentre))
                   let depthKm = cluster.Events.Average(one => one.Initial.DepthKm)
                   from one in cluster.Events
                   select (cluster.Number, Centre: (frame, depthKm), Event: one, Listed: numbered[one.Initial.Id]);
        File(InitialName).Write(rows.Select(row =>
        {
            var ((_, time, epicentre, depthKm), origin) = (row.Event.Initial, row.Listed.Origin!);
            double?[] errorsKm = [origin.HorizontalErrorKm, origin.HorizontalErrorKm, origin.VerticalErrorKm];
            return $"{Focus(row.Listed, row.Centre, (time, epicentre, depthKm), errorsKm)} {row.Number,3}";
        }));
        File(RelocatedName).Write(rows.Select(row =>
        {
            var (_, origin, correlation, catalogue) = row.Event;
            double?[] errorsKm = origin.Uncertainty is { } errors
                ? [Math.Sqrt(errors.EastEast), Math.Sqrt(errors.NorthNorth), errors.VerticalKm]
                : [null, null, null];
            return $"{Focus(row.Listed, row.Centre, (origin.Time, origin.Epicentre, origin.DepthKm), errorsKm)} "
                + $"{correlation.P,5} {correlation.S,5} {catalogue.P,5} {catalogue.S,5} "
                + $"{correlation.RmsS ?? None,6:F3} {catalogue.RmsS ?? None,6:F3} {row.Number,3}";
        }));
    }

    /// <summary>Each station's distance and azimuth from the centroid, its counts, and its unweighted RMS.</summary>
    public void WriteStations() => File(StationsName).Write(clusters.SelectMany(StationLines));

    /// <summary>The fifth column is 1 or 2 for a correlation of P or S, and 3 or 4 for picks. Residuals are in ms.</summary>
    public void WriteResiduals() => AtomicFile.WriteText(Path.Combine(folder, ResidualsName), text =>
    {
        char[] buffer = new char[NumberCell.LongestLength];
        foreach (var (time, kind, _, residualS, weight, separationKm) in clusters.SelectMany(cluster => cluster.Residuals))
        {
            text.Write(time.Station.Code.PadRight(7));
            Number(time.DifferenceS, 12, 7);
            Word(numbered[time.FirstId].Id, 9);
            Word(numbered[time.SecondId].Id, 9);
            Number(2 * (int)kind + (int)time.Phase + 1, 1, 0);
            Number(time.Weight, 9, 4);
            Number(1000 * residualS, 12, 6);
            Number(weight, 11, 6);
            Number(1000 * separationKm, 8, 1);
            text.WriteLine();
        }

        void Number(double value, int width, int decimals) => Word(NumberCell.Write(value, decimals, buffer), width);

        void Word(ReadOnlySpan<char> word, int width)
        {
            text.Write(Blanks.AsSpan(0, 1 + Math.Max(0, width - word.Length)));
            text.Write(word);
        }
    });

    private static IEnumerable<string> StationLines(RelocatedCluster cluster)
    {
        Dictionary<Site, Tally[]> tallies = new(ReferenceEqualityComparer.Instance);
        foreach (var link in cluster.Residuals)
        {
            var byKind = tallies.GetValueOrDefault(link.Site) ?? (tallies[link.Site] = new Tally[2]);
            byKind[(int)link.Kind] += Tally.Of(link.Time.Phase, link.ResidualS, 1);
        }

        var frame = LocalFrame.Amid(cluster.Events.Select(one => one.Origin.Epicentre));
        foreach (var ((station, place, _), byKind) in tallies)
        {
            var (correlation, catalogue) = (byKind[(int)LinkKind.Correlation], byKind[(int)LinkKind.Catalogue]);
            var away = frame.ToLocal(place);
            yield return $"{station,-7} {place.LatitudeDeg,9:F4} {place.LongitudeDeg,9:F4} {away.LengthKm,9:F4} "
                + $"{away.AzimuthDeg,9:F4} {correlation.P,7} {correlation.S,7} {catalogue.P,7} {catalogue.S,7} "
                + $"{correlation.RmsS ?? 0,9:F4} {catalogue.RmsS ?? 0,9:F4} {cluster.Number,3}";
        }
    }

    private static string Focus(
        ListedEvent listed, (LocalFrame Frame, double DepthKm) centre,
        (SeismicTime Time, GeoPoint Epicentre, double DepthKm) focus,
        double?[] errorsKm)
    {
        var (eastKm, northKm) = centre.Frame.ToLocal(focus.Epicentre);

        // Half a millisecond is added and the rest cut off, so that 59.9996 s carries into the next minute.
        var at = focus.Time.AddSeconds(5e-4).ToDateTime();
        return $"{listed.Id,9} {focus.Epicentre.LatitudeDeg,10:F6} {focus.Epicentre.LongitudeDeg,11:F6} {focus.DepthKm,9:F3} "
            + $"{1000 * eastKm,10:F1} {1000 * northKm,10:F1} {1000 * (focus.DepthKm - centre.DepthKm),10:F1} "
            + string.Concat(errorsKm.Select(km => $"{1000 * km ?? None,8:F1} "))
            + $"{at.Year,4} {at.Month,2} {at.Day,2} {at.Hour,2} {at.Minute,2} {at.Second,2}.{at.Millisecond:000} "
            + $"{listed.Magnitude?.Value ?? 0,5:F2}";
    }

    private Output File(string name) => new(Path.Combine(folder, name), _ => { });
}
