using Edge.Seismology.Geometry;
using Edge.Seismology.Instruments;
using Edge.Seismology.Location;
using Edge.Seismology.Time;

namespace Edge.Seismology.Polarisation;

/// <summary>The way that the ground moves in the first cycle of a P wave.</summary>
/// <param name="BackAzimuthDeg">
/// Towards the source, clockwise from north; from the first horizontal if that is not oriented.
/// </param>
/// <param name="BackAzimuthSigmaDeg">One standard deviation, given that the sensor points as its metadata say.</param>
/// <param name="SignalToNoise">Of the vertical's amplitude, in the band where that is highest.</param>
/// <param name="LowHz">The low corner of the band that says most about the direction.</param>
internal sealed record PPolarisation(
    double BackAzimuthDeg, double BackAzimuthSigmaDeg, bool IsOriented, ParticleMotion Motion, double SignalToNoise, double LowHz)
{
    private const double NoiseS = 2, LeastNoiseS = 0.5, EarlyS = 0.05;

    /// <summary>What the rock beside the path and under the station turns even the cleanest wave by.</summary>
    private const double BendingDeg = 10;

    /// <summary>A variance in rad² that keeps one very clean band from silencing the others.</summary>
    private const double BandFloor = 0.02;

    /// <summary>The samples that measuring P and S needs, with time for the filters to settle.</summary>
    public static TimeWindow Needs(SeismicTime p, SeismicTime? s) => new(p.AddSeconds(-2 * NoiseS), (s ?? p).AddSeconds(2));

    /// <summary>
    /// Each band is read over one cycle, before scattered waves come, and counts by how well it fixes the direction.
    /// Null where samples are missing or a component is dead.
    /// </summary>
    /// <param name="s">Where known, it cuts the window short.</param>
    public static PPolarisation? Measure(ThreeComponents motion, SeismicTime p, SeismicTime? s)
    {
        var quiet = new TimeWindow(SeismicTime.Max(motion.Up.Start, p.AddSeconds(-NoiseS)), p.AddSeconds(-EarlyS));
        if (quiet.DurationS < LeastNoiseS)
            return null;

        double longestS = s is { } shear && shear > p ? 0.6 * (shear - p) : double.PositiveInfinity;
        List<Look> looks =
        [
            .. from band in MotionBand.Split(motion)
               let wave = band.In(TimeWindow.Around(p, 0, Math.Min(band.PeriodS, longestS)))
               where wave is { HasThreeLiveComponents: true }
               let look = new Look(band, wave, band.In(quiet)!)
               where look.Weight > 0
               select look,
        ];
        if (looks.MaxBy(look => look.Weight) is not { } best)
            return null;

        double total = looks.Sum(look => look.Weight);
        var mean = new Offset(
            looks.Sum(look => look.Weight * look.Wave.Lean.EastKm / look.Wave.Lean.LengthKm) / total,
            looks.Sum(look => look.Weight * look.Wave.Lean.NorthKm / look.Wave.Lean.LengthKm) / total);
        double disagreement = -0.5 * Math.Log(Math.Min(1, mean.LengthKm));
        return new PPolarisation(
            mean.AzimuthDeg,
            Math.Min(180, double.Hypot(BendingDeg, double.RadiansToDegrees(Math.Sqrt(best.Variance + disagreement)))),
            motion.IsAzimuthKnown,
            new ParticleMotion(
                looks.Select(look => look.Wave.Covariance * (look.Weight / look.Wave.Power)).Aggregate((a, b) => a + b)),
            looks.Max(look => Math.Sqrt(look.Wave.VerticalPower / look.Noise.VerticalPower)),
            best.Band.LowHz);
    }

    /// <summary>The probability, for each degree, of a back-azimuth that is so far out.</summary>
    /// <param name="wildShare">Of readings that may point anywhere.</param>
    public static double Density(double missDeg, double sigmaDeg, double wildShare) =>
        (1 - wildShare) * StudentLaw.Density(missDeg / sigmaDeg) / sigmaDeg + wildShare / 360;

    private sealed record Look(MotionBand Band, ParticleMotion Wave, ParticleMotion Noise)
    {
        /// <summary>
        /// Of the azimuth, in rad²: from the noise, and from horizontal motion that does not follow the vertical.
        /// </summary>
        public double Variance
        {
            get
            {
                double radial = Math.Pow(Wave.Lean.LengthKm, 2) * Wave.VerticalPower, stray = Wave.HorizontalPower - radial;
                return (Noise.HorizontalPower / 2 + 0.1 * stray) / radial + Noise.VerticalPower / Wave.VerticalPower;
            }
        }

        public double Weight => 1 / (Variance + BandFloor);
    }
}
