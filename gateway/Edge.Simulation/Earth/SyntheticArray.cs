using Edge.Seismology.Events;
using Edge.Seismology.Time;
using Edge.Seismology.TravelTimes;
using Edge.Simulation.Stations;
using MathNet.Numerics.Random;

namespace Edge.Simulation.Earth;

/// <summary>Three-component stations on a <see cref="SyntheticEarth"/>.</summary>
/// <param name="seed">Fixes the noise.</param>
internal sealed class SyntheticArray(IReadOnlyList<SimulatedSite> sites, VelocityModel model, int seed)
{
    public const int RunS = 10;

    private readonly SyntheticEarth earth = new(model);

    /// <summary>
    /// What the stations record, in order of time, made only as it is asked for. The window is rounded up to whole
    /// seconds, and a station records only the runs that lie within its site's epoch.
    /// </summary>
    /// <param name="events">In order of time; there may be no end to them.</param>
    public IEnumerable<SampleRun> Record(IEnumerable<SimulatedEvent> events, TimeWindow window)
    {
        var random = new Xoshiro256StarStar(seed);
        Seismograph[] seismographs = [.. sites.Select(site => new Seismograph(site, window.Start, random))];
        using var next = events.GetEnumerator();
        bool more = next.MoveNext();
        for (var now = window.Start; now < window.End; now = now.AddSeconds(RunS))
        {
            int seconds = (int)Math.Ceiling(Math.Min(RunS, window.End - now));
            var span = new TimeWindow(now, now.AddSeconds(seconds));
            for (; more && next.Current.Origin.Time < span.End; more = next.MoveNext())
                Shake(seismographs, next.Current);

            foreach (var seismograph in seismographs)
            {
                var run = seismograph.Record(seconds);
                if (seismograph.Site.Site.Epoch.Contains(span))
                    yield return run;
            }
        }
    }

    private void Shake(Seismograph[] seismographs, SimulatedEvent quake)
    {
        foreach (var seismograph in seismographs)
        {
            foreach (var phase in Enum.GetValues<Phase>())
                seismograph.Expect(earth.Propagate(quake, seismograph.Site.Site, phase), quake.Origin.Time);
        }
    }
}
