using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Instruments;
using Edge.Seismology.Polarisation;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;

namespace Edge.Seismology.Mechanisms.Readings;

/// <summary>Takes an event's readings from its picks and from the waveforms of the stations that have both P and S.</summary>
internal sealed class WaveReader(Inventory inventory, IWaveformSource waveforms)
{
    /// <summary>Low, since attenuation and the corner frequency take more of S than of P at high frequencies.</summary>
    private const double RatioLowHz = 2;

    private const double LeastSignalToNoise = 2;

    /// <summary>A pick that the location rejected was probably not made on the first arrival, so it is left out.</summary>
    public SourceReadings Read(RayFan rays)
    {
        Pick[] picks = [.. rays.Origin.UsedArrivals.Select(arrival => arrival.Pick)];
        var polarities =
            from pick in picks
            where pick is { Phase: Phase.P, Polarity: not Polarity.Undecided }
            let site = inventory.Find(pick.Station, pick.Time)
            where site is not null
            select rays.Place(new FirstMotion(0, 0, pick.Polarity) { Confidence = pick.PolarityConfidence }, site);
        Reading[] read = [.. polarities];
        return new SourceReadings(read.Length < MechanismSettings.FewestForASign ? read : [.. read, .. Measure(rays, picks)]);
    }

    /// <summary>The S polarisations and the S/P ratios.</summary>
    public IEnumerable<Reading> Measure(RayFan rays, IReadOnlyList<Pick> picks)
    {
        var pairs = (
            from p in picks
            join s in picks on p.Station equals s.Station
            where p.Phase == Phase.P && s.Phase == Phase.S && s.Time > p.Time
            let site = inventory.Find(p.Station, p.Time)
            where site is not null
            select (Site: site, P: p.Time, S: s.Time)).ToList();
        if (pairs.Count > ArrayExtent.Neighbourhood)
            pairs = [.. pairs.OrderBy(pair => pair.P).Take(ArrayExtent.Neighbourhood)];

        // One band serves all stations, so that its bias is common to them. Two periods must fit between P and S.
        double lowHz = pairs.Count == 0
            ? 0
            : Math.Max(RatioLowHz, 2 / pairs.Select(own => own.S - own.P).Order().ElementAt(pairs.Count / 2));
        foreach (var (site, p, s) in pairs)
        {
            var traces = waveforms.Read(site.Station, PPolarisation.Needs(p, s));
            if (ThreeComponents.At(p, site, traces) is not { } motion || IsClipped(traces, motion))
                continue;
            if (Shear(rays, site, motion, p, s) is { } shear)
                yield return rays.Place(shear, site);
            if (Ratio(motion, lowHz, p, s) is { } ratio)
                yield return rays.Place(ratio, site);
        }
    }

    private static bool IsClipped(IReadOnlyList<Trace> traces, ThreeComponents motion) => traces.Any(trace =>
        trace.Length > 0 && trace.Channel.Code.StartsWith(motion.Up.Channel.Code[..^1], StringComparison.Ordinal)
        && Clipping.SpoilsAmplitude(trace.Samples.Span));

    private static ShearAngle? Shear(RayFan rays, Site site, ThreeComponents motion, SeismicTime p, SeismicTime s)
    {
        var origin = rays.Origin;
        (double DistanceKm, double BelowKm) source =
            (site.Position.DistanceKmTo(origin.Epicentre), origin.DepthKm - site.DepthKm);
        if (!SPolarisation.IsInWindow(source)
            || StationPolarisation.Measure(motion, site, p, s, rays.VpVsUnder(site), origin) is not { S: { } shear } found
            || shear.Verdict(source) != ShearVerdict.Usable)
        {
            return null;
        }

        // A frame that rests on the P wave alone has that wave's error too.
        bool isFromLocation =
            Math.Abs(Bearing.Turn(found.Frame.BackAzimuthDeg, site.Position.AzimuthDegTo(origin.Epicentre))) < 1e-6;
        double bendingDeg = double.Hypot(ShearAngle.UsualSigmaDeg, isFromLocation ? 0 : found.P.BackAzimuthSigmaDeg);
        double blur = 0.25 * (1 - shear.Linearity) + 0.25 / (shear.SignalToNoise * shear.SignalToNoise);
        double sigmaDeg = double.Hypot(bendingDeg, double.RadiansToDegrees(Math.Sqrt(blur)));
        return new ShearAngle(0, 0, shear.AngleDeg) { SigmaDeg = sigmaDeg };
    }

    /// <summary>Of the whole motion in each wave's first cycle, less what went before it.</summary>
    private static AmplitudeRatio? Ratio(ThreeComponents motion, double lowHz, SeismicTime p, SeismicTime s)
    {
        if (lowHz >= 0.25 * motion.Up.RateHz)
            return null;
        var band = new MotionBand(motion, lowHz);
        double? Rise(SeismicTime onset, double quietS) =>
            band.In(TimeWindow.Around(onset, 0, band.PeriodS)) is { } wave
            && band.In(TimeWindow.Around(onset, quietS, 0)) is { } before
            && wave.HasThreeLiveComponents && wave.Power > LeastSignalToNoise * LeastSignalToNoise * before.Power
                ? wave.Power - before.Power
                : null;

        return s - p > 1.5 * band.PeriodS && Rise(s, 0.4 * (s - p)) / Rise(p, 1) is { } power
            ? new AmplitudeRatio(0, 0, Math.Log10(power) / 2)
            : null;
    }
}
