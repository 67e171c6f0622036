using Edge.Gateway.Pipeline;
using Edge.Seismology.Events;
using Edge.Seismology.Signals;
using Edge.Seismology.Stations;

namespace Edge.Gateway.Services.Permanent;

/// <summary>Triggers at the gateway for stations that send only waveforms, on one sensor of each.</summary>
internal sealed class RemoteTriggers(Inventory inventory)
{
    /// <summary>A station's best sensor gives way to another once it has been silent for this long.</summary>
    private const double SilenceS = 600;

    private readonly Dictionary<StationId, Dictionary<(string Location, string Instrument), Sensor>> stations = [];

    /// <summary>Takes any channel's block, and returns the onsets that it completes, with the polarity of the counts.</summary>
    public List<Pick> Add(Trace block)
    {
        // The second letter is for a seismometer, geophone or accelerometer (SEED 2.4 manual, appendix A).
        var (station, location, code) = block.Channel;
        if (!DetectorRun.CanRunAt(block.RateHz) || code is not [_, 'H' or 'L' or 'P' or 'N', _])
            return [];

        var sensors = stations.GetValueOrDefault(station) ?? (stations[station] = []);
        var sensor = sensors.GetValueOrDefault((location, code[..2])) ?? (sensors[(location, code[..2])] = new Sensor(block));
        var described = inventory.Find(station, block.Start)?.Describe(block.Channel, block.Start);
        var picks = sensor.Add(block, described?.IsVertical ?? block.Channel.IsVertical);

        var best = sensors.Values.Where(other => Math.Abs(block.End - other.VerticalHeard) < SilenceS)
            .MaxBy(other => other.Worth);
        return sensor == (best ?? sensor) ? picks : [];
    }
}
