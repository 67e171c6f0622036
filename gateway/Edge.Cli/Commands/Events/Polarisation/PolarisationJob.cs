using Edge.Formats;
using Edge.Formats.Bulletins;
using Edge.Formats.MiniSeed;
using Edge.Formats.Tables;
using Edge.Seismology.Events;
using Edge.Seismology.Picking;
using Edge.Seismology.Polarisation;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Cli.Commands.Events.Polarisation;

/// <summary>Measures the particle motion at every P pick of a bulletin.</summary>
/// <param name="inventory">Without one, the channels' letters give their directions.</param>
/// <param name="model">For Vp/Vs beneath the stations.</param>
internal sealed class PolarisationJob(IWaveformSource waveforms, Inventory? inventory, VelocityModel? model, Action<string> warn)
{
    private readonly RayTracer? tracer = model is null ? null : new RayTracer(model);

    /// <summary>Writes the table, and returns its number of rows.</summary>
    public int Run(Bulletin bulletin, string folder, bool withTraces, IProgress<double> progress, CancellationToken stop)
    {
        List<PolarisationRow> rows = [];
        List<StationId> unlisted = [], unmeasured = [];
        var pairs = Pairs(bulletin).ToList();
        foreach (var (done, (listed, p, s)) in pairs.Index())
        {
            stop.ThrowIfCancellationRequested();
            progress.Report((double)done / pairs.Count);
            if ((inventory is null ? new Site(p.Station, default, 0) : inventory.Find(p.Station, p.Time)) is not { } site)
            {
                unlisted.Add(p.Station);
                continue;
            }

            // An origin that was itself found from polarisation is no check on it.
            var origin = inventory is not null
                && listed.Origin is { DepthKm: { } depthKm } given
                && given.Method is not (OriginMethod.OneStation or OriginMethod.TwoStations)
                ? new Origin(given.Time, given.Epicentre, depthKm)
                : null;
            if (StationPolarisation.Measure(waveforms, site, p.Time, s?.Time, VpVs(site), origin) is not { } found)
            {
                unmeasured.Add(p.Station);
                continue;
            }

            rows.Add(new PolarisationRow(listed.Id, site, p.Time, origin, found.P, found.Frame) { S = found.S });
            if (withTraces)
                WriteTraces(folder, rows.Count, found);
        }

        Report(unlisted, "are at stations that are not listed");
        Report(unmeasured, "lack three live components around them");
        Report([.. rows.Where(row => !row.Wave.IsOriented).Select(row => row.Site.Station)],
            "are on unoriented horizontals (see 'seisedge orient')");
        PolarisationTable.Write(Path.Combine(folder, "polarisation.csv"), rows);
        return rows.Count;
    }

    /// <summary>Each P pick, with the station's next pick if that is an S.</summary>
    private static IEnumerable<(ListedEvent Event, Pick P, Pick? S)> Pairs(Bulletin bulletin) =>
        from listed in bulletin.Events.Append(new ListedEvent("") { Picks = bulletin.LoosePicks })
        from station in listed.Picks.Select(entry => entry.Pick).OrderBy(pick => pick.Time).GroupBy(pick => pick.Station)
        from pair in station.Zip(station.Skip(1).Append(null))
        where pair.First.Phase == Phase.P
        let isOwn = pair.Second?.Phase == Phase.S
            && (listed.Id != "" || pair.Second.Time - pair.First.Time < ShearSearch.LongestS)
        select (listed, pair.First, isOwn ? pair.Second : null);

    private static void WriteTraces(string folder, int row, StationPolarisation found)
    {
        var (motion, frame) = (found.Motion, found.Frame);
        Write("lqt", frame.Rotate([motion.Up, motion.North, motion.East]));
        Write("filtered", PolarisationFilter.Apply(new MotionBand(motion, found.P.LowHz), frame));

        void Write(string kind, Trace[] traces) => AtomicFile.Write(
            Path.Combine(Directory.CreateDirectory(Path.Combine(folder, kind)).FullName, $"{row:D6}.mseed"),
            file => Array.ForEach(traces, trace => MiniSeedWriter.Write(file, trace)));
    }

    private double VpVs(Site site) =>
        tracer?.VelocityKmS(Phase.P, site.DepthKm) / tracer?.VelocityKmS(Phase.S, site.DepthKm) ?? VelocityModel.DefaultVpVs;

    private void Report(List<StationId> picks, string fault)
    {
        if (picks.Count > 0)
            warn($"{picks.Count} P picks {fault}: {string.Join(", ", picks.Distinct())}");
    }
}
