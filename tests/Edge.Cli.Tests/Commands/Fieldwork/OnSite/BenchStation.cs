using Edge.Station;
using Edge.Station.Detection;
using Edge.Station.Drivers;
using Edge.Station.OnSite;
using Edge.Station.Timing;

namespace Edge.Cli.Tests.Commands.Fieldwork.OnSite;

/// <summary>The firmware's detector, estimator and console on three simulated 4.5 Hz geophones, with a cable in.</summary>
internal sealed class BenchStation : IUart
{
    private const int RateHz = 100, Substeps = 20, BytesPerSample = 9;
    private const long StartNs = 1_227_139_200_000_000_000, PeriodNs = 1_000_000_000 / RateHz;

    private readonly Stream cable;
    private readonly Func<double[], double[]> wiring;
    private readonly Detector detector = new(RateHz, 3, new DetectionSettings());
    private readonly Estimator estimator;
    private readonly LocalConsole console;
    private readonly Random random = new(1);
    private readonly double[] lag = new double[3], lagRate = new double[3];
    private long timeNs = StartNs;

    /// <param name="wiring">From the outputs of the up, north and east geophones to the converter's channels.</param>
    public BenchStation(Stream cable, Func<double[], double[]>? wiring = null)
    {
        this.cable = cable;
        this.wiring = wiring ?? (outputs => outputs);
        CodePair[] channels = [new("", "EHZ"), new("", "EHN"), new("", "EHE")];
        estimator = new Estimator(detector, new Estimate());
        var settings = new StationSettings(new("XX", "HILL"), channels, new(RateHz, 1), new(address: 1, key: []));
        console = new LocalConsole(this, settings, estimator.Latest);
    }

    public int Read(byte[] buffer, int offset, int count) => throw new InvalidOperationException("The console must not listen.");

    public int Write(byte[] buffer, int offset, int count)
    {
        cable.Write(buffer, offset, count = Math.Min(count, BytesPerSample));
        return count;
    }

    public void Rest(double seconds) => Shake(seconds, [0, 0, 0], hz: 1, decayS: 1);

    /// <summary>Three taps each down, north and east. Each rocks the other axes a little, against their expected signs.</summary>
    public void TapEveryAxis()
    {
        foreach (double[] push in new double[][] { [-1, -0.2, -0.1], [0.3, 1, -0.15], [0.25, -0.2, 1] })
        {
            for (int tap = 0; tap < 3; tap++)
                Shake(2, [.. push.Select(share => share * (40_000 + 10_000 * tap))], hz: 20 + 5 * tap, decayS: 0.04);
            Rest(2);
        }
    }

    /// <summary>The case's velocity is a decaying sine that sets out in the direction given, as up, north and east.</summary>
    public void Shake(double seconds, double[] velocity, double hz, double decayS)
    {
        const double StepS = 1.0 / RateHz / Substeps, Omega = Math.Tau * 4.5, Damping = 0.7;
        for (int sample = 0; sample < seconds * RateHz; sample++)
        {
            double[] outputs = new double[3];
            for (int step = 0; step < Substeps; step++)
            {
                double t = (sample * Substeps + step) * StepS, wave = Math.Exp(-t / decayS) * Math.Sin(Math.Tau * hz * t);
                for (int axis = 0; axis < 3; axis++)
                {
                    // The output is the case's velocity less the coil's, which the spring and the damping drag along.
                    double output = velocity[axis] * wave - lagRate[axis];
                    lag[axis] += output * StepS;
                    lagRate[axis] += (2 * Damping * Omega * output + Omega * Omega * lag[axis]) * StepS;
                    outputs[axis] += output / Substeps;
                }
            }

            Add([.. wiring(outputs).Select(counts => (int)counts + 5000 + random.Next(-20, 21))]);
        }
    }

    private void Add(int[] counts)
    {
        if (detector.Step(counts))
            estimator.Take(timeNs - detector.Latest.SamplesAgo * PeriodNs);
        estimator.Step();
        timeNs += PeriodNs;
        console.Add(counts, 1);
        if (console.Poll())
            console.Report(timeNs, TimeQuality.Of(ClockState.Locked, 1, 30, isRolledOver: false), batteryMillivolts: 12_640);
    }
}
