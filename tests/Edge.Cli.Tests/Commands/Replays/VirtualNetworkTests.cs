using Edge.Cli.Commands.Replays;
using Edge.Formats;
using Edge.Gateway.Ingest;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Edge.Simulation.Stations;
using Edge.Station.Link;
using Edge.Station.Security;
using Microsoft.Extensions.Logging.Abstractions;
using static Edge.Tests.Support.Recordings;

namespace Edge.Cli.Tests.Commands.Replays;

public class VirtualNetworkTests
{
    [Fact]
    public async Task Playing_ahead_gives_the_frames_that_taking_turns_does_in_the_same_steps()
    {
        // B restarts at another rate, with a new card, after a gap.
        SampleRun[] runs = [Run("A", 0, 400), Run("B", 0.3, 100), Run("B", 200, 150, rateHz: 250)];

        var ahead = await FramesOf(runs, speed: null);

        Assert.Equal(650, ahead.Count(frame => frame.Kind == FrameKind.Waveform));
        Assert.Equal(await FramesOf(runs, speed: double.PositiveInfinity), ahead);
    }

    [Fact]
    public void A_relay_acknowledges_in_time_for_a_station_to_owe_nothing()
    {
        var card = new KnownStation(new("XX", "A"), new Credentials(7, new byte[Credentials.KeyBytes]));
        List<int> sequences = [];
        var relay = new Relay(_ => card, frame => sequences.Add(FrameContents.Open(frame.ToArray()).Header.Sequence));
        var station = new VirtualStation(relay, () => card.Credentials);

        bool wasDelivered = false;
        for (int second = 0; second < 200; second++)
        {
            station.Play(Run("A", second, 1, rateHz: 50));
            wasDelivered |= second > 150 && Enumerable.Range(0, 20).Any(_ => station.Deliver());
        }

        Assert.True(wasDelivered);
        Assert.Equal(Enumerable.Range(sequences[0], sequences.Count), sequences);
    }

    [Fact]
    public async Task What_stops_the_stations_is_thrown_to_the_caller()
    {
        var refusal = await Assert.ThrowsAsync<InputException>(
            () => FramesOf([Run("A", 0, 5), Run("B", 3, 5, rateHz: 2)], speed: null));

        Assert.Contains("XX.B..EHZ", refusal.Message);
    }

    [Fact]
    public async Task A_gateway_that_fails_stops_stations_that_would_play_for_ever()
    {
        var endless = Enumerable.Range(0, int.MaxValue).Select(minute => Run("A", minute * 60.0, 60));

        await Assert.ThrowsAsync<IOException>(() => VirtualNetwork.PlayAsync(
            endless, speed: null, (_, _) => throw new IOException("full"), NullLogger.Instance, CancellationToken.None));
    }

    private static SampleRun Run(string station, double startS, double lengthS, double rateHz = 100) => new(
        [new ChannelId(new StationId("XX", station), "", "EHZ")], Noon.AddSeconds(startS), rateHz,
        [Array.ConvertAll(Noise((int)(lengthS * rateHz)), count => (int)count)]);

    private static async Task<List<(SeismicTime Step, FrameKind Kind, string Unsealed)>> FramesOf(SampleRun[] runs, double? speed)
    {
        List<(SeismicTime, FrameKind, string)> heard = [];
        await VirtualNetwork.PlayAsync(runs, speed, Hear, NullLogger.Instance, CancellationToken.None);
        return heard;

        void Hear(SeismicTime time, IReadOnlyList<StationFrame> frames) => heard.AddRange(
            frames.Select(frame => (time, frame.Header.Kind, Convert.ToHexString(frame.Bytes[..^Wire.SealBytes]))));
    }
}
