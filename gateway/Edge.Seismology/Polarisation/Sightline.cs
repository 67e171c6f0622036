using Edge.Seismology.Instruments;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;

namespace Edge.Seismology.Polarisation;

/// <summary>The direction of one event from a station, as it was located and as the sensor felt it.</summary>
/// <param name="FeltDeg">Clockwise from the first horizontal.</param>
/// <param name="ListedDeg">The first horizontal's azimuth by the metadata, if they give one.</param>
internal sealed record Sightline(double LocatedDeg, double FeltDeg, double SigmaDeg, double? ListedDeg = null)
{
    private const double LeastSignalToNoise = 3, WidestSigmaDeg = 50;

    /// <summary>Null where the station has no clear P, or is too near the epicentre for it to have a direction.</summary>
    public static Sightline? To(StationOnsets onsets, Site site, IWaveformSource waveforms)
    {
        var (origin, _, p, s) = onsets;

        // Whatever the metadata say, the first horizontal is taken for north, so that the turn found is its azimuth.
        var traces = waveforms.Read(site.Station, PPolarisation.Needs(p, null));
        if (ThreeComponents.At(p, site with { AzimuthDeg = 0 }, traces) is not { } motion
            || PPolarisation.Measure(motion, p, s) is not { } felt)
        {
            return null;
        }

        double mislocation = (origin.Uncertainty?.HorizontalKm ?? 0) / site.Position.DistanceKmTo(origin.Epicentre);
        double sigmaDeg = double.Hypot(felt.BackAzimuthSigmaDeg, double.RadiansToDegrees(mislocation));
        var first = traces.FirstOrDefault(
            trace => trace.Channel.Code is [.., 'N' or '1'] && trace.Channel.Code[..^1] == motion.Up.Channel.Code[..^1]);
        double? listedDeg = first is null ? null : site.Describe(first.Channel, p).AzimuthDeg;
        return felt.SignalToNoise >= LeastSignalToNoise && sigmaDeg <= WidestSigmaDeg
            ? new Sightline(site.Position.AzimuthDegTo(origin.Epicentre), felt.BackAzimuthDeg, sigmaDeg, listedDeg)
            : null;
    }
}
