using Edge.Formats;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using Edge.Station;
using Edge.Station.Acquisition;
using Edge.Station.Detection;
using Edge.Station.Link;
using Edge.Station.Security;
using Edge.Station.Timing;

namespace Edge.Simulation.Stations;

/// <summary>The firmware's main loop from switch-on, with one set of channels and one rate.</summary>
internal sealed class VirtualBoard
{
    // Runs cut from one recording agree with the sample count to within rounding.
    private const double RoundingS = 1e-6;

    // Some minutes, for a gateway that falls behind.
    private const int KeptSectors = 1024;

    private readonly IReadOnlyList<ChannelId> channels;
    private readonly double rateHz;
    private readonly int[] conversions = new int[Scales.Block * Conversion.Width];
    private readonly Datalogger firmware;

    public VirtualBoard(SampleRun first, ILink link, Credentials credentials)
    {
        channels = first.Channels;
        rateHz = first.RateHz;
        var station = channels[0].Station;
        var settings = new StationSettings(
            Codes(station.Network, station.Code, channels[0]),
            [.. channels.Select(channel => Codes(channel.Location, channel.Code, channel))],
            Rate(rateHz, channels[0]),
            credentials);
        firmware = new Datalogger(settings, new MemoryCard(keptSectors: KeptSectors), link, first.Start.UnixNanoseconds);
    }

    public bool IsDelivered => firmware.IsDelivered;

    public bool IsSetUpFor(SampleRun run) => run.RateHz == rateHz && run.Channels.SequenceEqual(channels);

    /// <summary>Gives the next sample's time. Under half a sample from the count is a clock's drift; more is a gap.</summary>
    public void ContinueAt(SeismicTime time)
    {
        double offS = Math.Abs(time - new SeismicTime(firmware.NextSampleNs));
        if (offS * rateHz >= 0.5)
            firmware.ResumeAfterGap(time.UnixNanoseconds);
        else if (offS > RoundingS)
            firmware.SetTime(time.UnixNanoseconds);
        Transmit();
    }

    public void Convert(SampleRun run, int first, int end)
    {
        // A station with fewer components does not look at the others.
        int[] vertical = run.Counts[0], second = run.Counts[Math.Min(1, channels.Count - 1)], third = run.Counts[^1];
        while (first < end)
        {
            int count = Math.Min(firmware.Room, end - first);
            for (int i = 0; i < count; i++, first++)
            {
                var conversion = conversions.AsSpan(i * Conversion.Width, 3);
                (conversion[0], conversion[1], conversion[2]) = (vertical[first], second[first], third[first]);
            }

            for (var work = firmware.Fill(conversions, count); work != Work.Rest;)
                work = firmware.Do(work);
            Transmit();
        }
    }

    public void SendUnfinishedBlock()
    {
        firmware.CloseBlock();
        Transmit();
    }

    public void Transmit()
    {
        while (firmware.Transmit())
        {
        }
    }

    private static CodePair Codes(string qualifier, string code, ChannelId channel) =>
        CodePair.IsValid(qualifier, code)
            ? new CodePair(qualifier, code)
            : throw new InputException($"{channel} cannot be a station's channel: {CodePair.Rule}.");

    /// <summary>The simplest ratio that equals a rate, or the nearest that fits, from its continued fraction.</summary>
    private static SampleRate Rate(double hz, ChannelId channel)
    {
        (double samples, double seconds, double earlierSamples, double earlierSeconds) = (1, 0, 0, 1);
        for (double rest = hz; samples / seconds != hz; rest = 1 / (rest - Math.Floor(rest)))
        {
            double whole = Math.Floor(rest);
            if (whole * samples + earlierSamples is not (> 0 and <= int.MaxValue))
                break;
            (samples, earlierSamples) = (whole * samples + earlierSamples, samples);
            (seconds, earlierSeconds) = (whole * seconds + earlierSeconds, seconds);
        }

        return SampleRate.IsSupported((int)samples, (int)seconds)
            ? new SampleRate((int)samples, (int)seconds)
            : throw new InputException($"{channel} has {hz} samples per second, and a station takes 50 to 1,000.");
    }
}
