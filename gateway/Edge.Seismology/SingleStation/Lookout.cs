using Edge.Seismology.Events;
using Edge.Seismology.Location;
using Edge.Seismology.Picking;
using Edge.Seismology.Polarisation;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.SingleStation;

/// <summary>
/// Finds, station by station, the triggers that have an earthquake's form: a P wave along a line, then an S wave across it.
/// </summary>
internal sealed class Lookout(IWaveformSource waveforms)
{
    private const double LeastP = 4, LeastS = 2, LeastRival = 3, RivalAfterS = 0.3;
    private const double LeastRectilinearity = 0.7, LeastShareAcross = 0.6;

    /// <summary>Flatter motion than this is an S or a surface wave.</summary>
    private const double WidestIncidenceDeg = 70;

    /// <summary>In order of time.</summary>
    public List<Sighting> Search(IEnumerable<Observation> triggers) =>
    [
        .. triggers.GroupBy(trigger => trigger.Site, trigger => trigger.Pick)
            .SelectMany(station => At(station.Key, [.. station.OrderBy(pick => pick.Time)]))
            .OrderBy(sighting => sighting.P.Time),
    ];

    private IEnumerable<Sighting> At(Site site, List<Pick> triggers)
    {
        var picks = new StationPicker(waveforms).Read(triggers.FindAll(trigger => trigger.SignalToNoise >= LeastP));
        return picks.Zip(picks.Skip(1))
            .Where(pair =>
                pair is ({ Phase: Phase.P }, { Phase: Phase.S, SignalToNoise: >= LeastS, WeightClass: < WeightClasses.Unused })
                && pair.Second.Time - pair.First.Time < ShearSearch.LongestS
                && !triggers.Exists(trigger => IsRival(trigger, pair.First, pair.Second)))
            .Select(pair => Examine(site, pair.First, pair.Second))
            .OfType<Sighting>();
    }

    /// <summary>A clear onset well between the two may be the true S, or another event's P; one station cannot tell.</summary>
    private static bool IsRival(Pick trigger, Pick p, Pick s) =>
        trigger.SignalToNoise >= LeastRival && trigger.Time - p.Time > RivalAfterS
        && s.Time - trigger.Time > 0.25 * (s.Time - p.Time);

    private Sighting? Examine(Site site, Pick p, Pick s)
    {
        if (StationPolarisation.Measure(waveforms, site, p.Time, s.Time, VelocityModel.DefaultVpVs) is not { S: { } shear } found)
            return null;

        // Where the samples stop so soon, the true S may be yet to come.
        bool isWhole = found.Motion.Up.End - s.Time > 1;
        return isWhole && shear.ShareAcross >= LeastShareAcross && found.P is
        {
            SignalToNoise: >= LeastP,
            Motion: { Rectilinearity: >= LeastRectilinearity, IncidenceDeg: <= WidestIncidenceDeg },
        }
            ? new Sighting(site, p, s, found.P)
            : null;
    }
}
