using Edge.Seismology.Events;
using Edge.Seismology.TravelTimes;

// A crust 30 km thick: each layer's top in km, and its Vp and Vs in km/s.
var model = new VelocityModel(VelocityShape.Layers, [new(0, 6.0, 3.5), new(30, 8.0, 4.6)]);

foreach (double distanceKm in new[] { 0, 50, 200 })
{
    var ray = model.FirstArrival(Phase.P, distanceKm, sourceDepthKm: 12);
    Console.WriteLine($"{distanceKm,3} km: P after {ray.TimeS:F2} s, leaving at {ray.TakeoffDeg:F0} degrees");
}
