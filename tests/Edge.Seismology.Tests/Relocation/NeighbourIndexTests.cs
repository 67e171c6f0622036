using Edge.Seismology.Location;
using Edge.Seismology.Relocation.Pairs;

namespace Edge.Seismology.Tests.Relocation;

public class NeighbourIndexTests
{
    [Theory]
    [InlineData(1000)]
    [InlineData(3)]
    public void Gives_the_same_neighbours_as_measuring_every_distance(int distinctValues)
    {
        var random = new Random(3);
        double Any() => 10.0 * random.Next(distinctValues) / distinctValues;
        Hypocentre[] places = [.. Enumerable.Range(0, 500).Select(_ => new Hypocentre(Any(), Any(), Any() / 5, 0))];
        var index = new NeighbourIndex(places, Enumerable.Range(0, places.Length));

        foreach (var centre in places[..20])
        {
            var found = index.Around(centre, 4).ToList();
            Assert.Equal(places.Select(place => Hypocentre.SeparationKm(centre, place)).Where(km => km <= 4).Order(),
                found.Select(one => one.SeparationKm));
            Assert.Distinct(found.Select(one => one.Number));
        }
    }
}
