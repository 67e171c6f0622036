using Edge.Seismology.Geometry;

namespace Edge.Seismology.TravelTimes;

/// <summary>An earth model made ready for use: it hands out the paths to sites. For one thread at a time.</summary>
internal sealed class Medium(EarthModel earth)
{
    private readonly Region[] regions = [.. earth.Regions.OrderBy(region => region.RadiusKm)];
    private readonly ILookup<string, StationDelay> delays =
        earth.Delays.ToLookup(delay => delay.Station.Code, StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<VelocityModel, Paths> byModel = new(ReferenceEqualityComparer.Instance);

    /// <summary>For sources around an epicentre.</summary>
    public Paths From(GeoPoint epicentre)
    {
        var home = Array.Find(regions, region => region.Centre.DistanceKmTo(epicentre) <= region.RadiusKm);
        var model = home?.Velocities ?? earth.Velocities;
        return byModel.TryGetValue(model, out var paths) ? paths : byModel[model] = new Paths(new RayTracer(model), delays);
    }
}
