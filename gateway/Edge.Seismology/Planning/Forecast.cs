using Edge.Seismology.Events;
using Edge.Seismology.Geometry;
using Edge.Seismology.Location;
using Edge.Seismology.Stations;
using Edge.Seismology.TravelTimes;

namespace Edge.Seismology.Planning;

/// <summary>What proposed sites would make of a source at one depth, beneath any epicentre. For one thread at a time.</summary>
internal sealed class Forecast
{
    private readonly IReadOnlyList<ProposedSite> sites;
    private readonly PlanSettings settings;
    private readonly Medium medium;
    private readonly ArrayExtent extent;
    private readonly Offset[] sensors;
    private readonly Dictionary<Paths, (PhasePath P, PhasePath S)[]> paths = [];
    private readonly double depthKm;
    private readonly int stationsNeeded;

    public Forecast(
        IReadOnlyList<ProposedSite> sites, EarthModel earth, PlanSettings settings, double depthKm, int stationsNeeded)
    {
        (this.sites, this.settings, this.depthKm, this.stationsNeeded) = (sites, settings, depthKm, stationsNeeded);
        medium = new Medium(earth);
        extent = new ArrayExtent(new Inventory([.. sites.Select(proposed => proposed.Site)]));
        sensors = [.. extent.Sites.Select(extent.OffsetOf)];
    }

    /// <summary>The smallest ML that enough stations see.</summary>
    public double LeastMagnitude(GeoPoint epicentre)
    {
        var source = extent.Frame.ToLocal(epicentre);
        double[] least = new double[stationsNeeded];
        Array.Fill(least, double.PositiveInfinity);
        for (int site = 0; site < sensors.Length; site++)
        {
            double threshold = Threshold(site, (sensors[site] - source).LengthKm);
            if (threshold >= least[^1])
                continue;
            int rank = least.Length - 1;
            for (; rank > 0 && least[rank - 1] > threshold; rank--)
                least[rank] = least[rank - 1];
            least[rank] = threshold;
        }

        return least[^1];
    }

    /// <summary>The locator's linearised errors, from P and S at the stations that see the event; null if too few do.</summary>
    public (int Stations, ErrorEllipsoid? Errors) Locate(GeoPoint epicentre, double magnitude)
    {
        var source = extent.Frame.ToLocal(epicentre);
        var toSites = PathsFrom(epicentre);
        NormalMatrix normal = default;
        int stations = 0;
        for (int site = 0; site < sensors.Length; site++)
        {
            var toSensor = sensors[site] - source;
            double excess = magnitude - Threshold(site, toSensor.LengthKm);
            if (excess < 0)
                continue;
            double signalToNoise = settings.SignalToNoise * double.Exp10(excess);
            Read(ref normal, toSites[site].P, toSensor, Audibility.PickErrorS(Phase.P, signalToNoise));
            Read(ref normal, toSites[site].S, toSensor, Audibility.PickErrorS(Phase.S, signalToNoise));
            stations++;
        }

        return (stations, stations < stationsNeeded ? null : Errors(normal));
    }

    private double Threshold(int site, double distanceKm)
    {
        var proposed = sites[site];
        double belowKm = depthKm - proposed.Site.DepthKm, pathKm = Math.Sqrt(distanceKm * distanceKm + belowKm * belowKm);
        return Audibility.Magnitude(settings.DistanceLaw, settings.SignalToNoise * proposed.NoiseNmS, pathKm);
    }

    private void Read(ref NormalMatrix normal, PhasePath path, Offset toSensor, double readingS)
    {
        var ray = path.Interpolated(toSensor.LengthKm, depthKm);
        double modelS = ModelError.SigmaS(Math.Max(0, ray.TimeS));
        normal.AddOuterProduct(Hypocentre.Gradient(ray, toSensor), 1 / (readingS * readingS + modelS * modelS));
    }

    /// <summary>As in the locator, a prior as wide as the search keeps a free direction's error finite.</summary>
    private ErrorEllipsoid Errors(NormalMatrix normal)
    {
        normal.AddToDiagonal(1 / (extent.MaxDepthKm * extent.MaxDepthKm));
        return normal.Inverse().ToEllipsoid();
    }

    private (PhasePath P, PhasePath S)[] PathsFrom(GeoPoint epicentre)
    {
        var model = medium.From(epicentre);
        if (!paths.TryGetValue(model, out var found))
            paths[model] = found = [.. extent.Sites.Select(site => (model.To(site, Phase.P), model.To(site, Phase.S)))];
        return found;
    }
}
