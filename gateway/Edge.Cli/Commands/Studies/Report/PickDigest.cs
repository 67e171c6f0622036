using System.Runtime.InteropServices;
using Edge.Seismology.Events;
using Edge.Seismology.Stations;
using Edge.Seismology.Velocities;

namespace Edge.Cli.Commands.Studies.Report;

/// <summary>What the sections need of the located events' picks, which is a tenth of the picks' own memory.</summary>
internal sealed class PickDigest
{
    public List<LocationQuality> Locations { get; } = [];

    /// <summary>Each event's.</summary>
    public List<Wadati.Point[]> WadatiPoints { get; } = [];

    /// <summary>Of the picks that were used.</summary>
    public Dictionary<(StationId Station, Phase Phase), List<double>> ResidualsS { get; } = [];

    public int Count(Phase phase) => ResidualsS.Where(each => each.Key.Phase == phase).Sum(each => each.Value.Count);

    public void Add(Origin origin)
    {
        Locations.Add(LocationQuality.Of(origin));
        WadatiPoints.Add(Wadati.Points(origin.Arrivals.Select(arrival => arrival.Pick)));
        foreach (var (pick, residualS, _, _, _, _) in origin.UsedArrivals)
            (CollectionsMarshal.GetValueRefOrAddDefault(ResidualsS, (pick.Station, pick.Phase), out _) ??= []).Add(residualS);
    }
}
