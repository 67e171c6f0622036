using Edge.Benchmarks.Growth.Inputs;

namespace Edge.Benchmarks.Growth.Cases;

/// <summary>The commands that read recordings: three components at 100 sps, with an event a minute.</summary>
internal static class WaveformCases
{
    private const string Replay = "replay campaign/archive --stations stations.csv --model model.csv --out out";
    private const string Day = "campaign/archive/2021/XX/S0000/EHZ.D/XX.S0000..EHZ.D.2021.001";

    public static Case[] All =>
    [
        new("replay", 10, "minutes", Replay, Recording(stations: 8)) { Memory = Need.Flat },
        new("replay-stations", 20, "stations", Replay, stations => Recording(stations)(3)),
        new("pick", 20, "minutes", "pick campaign/archive --out out", Recording(stations: 4)) { Memory = Need.Flat },
        new("inspect", 144, "minutes", $"inspect {Day} --json", Recording(stations: 1)) { Memory = Need.Flat },
        new("convert-waveforms", 144, "minutes", $"convert {Day} day.sac", Recording(stations: 1)),
        new("polarisation", 20, "events", "polarisation campaign --out out", Recording(stations: 4)),
        new("polarisation-days", 36, "days", "polarisation campaign --out out", QuietDays)
        {
            Time = Need.Flat,
            Memory = Need.Flat,
        },
        new("orient", 20, "events", "orient campaign", Recording(stations: 4)),
        new("orient-days", 36, "days", "orient campaign", QuietDays) { Time = Need.Flat, Memory = Need.Flat },
    ];

    private static Action<int> Recording(int stations) => minutes => new Campaign(new Network(stations)).WithRecording(minutes);

    private static void QuietDays(int days) => new Campaign(new Network(8)).WithRecording(10).WithDayFiles(days);
}
