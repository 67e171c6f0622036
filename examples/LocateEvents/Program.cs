using Edge.Formats;
using Edge.Seismology;
using Edge.Seismology.Events;

// Locates the events in a folder's picks, fits their mechanisms, and writes them as QuakeML.
string folder = args[0];
var array = new SeismicArray(
    SeismicFiles.ReadStations(Path.Combine(folder, "stations.csv")),
    SeismicFiles.ReadModel(Path.Combine(folder, "model.csv")));

List<Earthquake> events = [];
foreach (var picks in SeismicFiles.ReadPicks(Path.Combine(folder, "picks.csv"), warn: Console.Error.WriteLine))
{
    if (picks.Key == "" || array.Locate(picks) is not { } origin)
        continue;

    var mechanism = array.FitMechanism(origin);
    events.Add(new Earthquake(picks.Key, origin) { Mechanism = mechanism });
    Console.WriteLine($"{origin.Time}  {origin.DepthKm,5:F1} km deep  {mechanism?.Plane}");
}

SeismicFiles.WriteQuakeMl(Path.Combine(folder, "located.xml"), events);
