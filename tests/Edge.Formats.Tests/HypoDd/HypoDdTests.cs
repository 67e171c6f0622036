using Edge.Formats.HypoDd;
using Edge.Formats.Tests.Conversion;

namespace Edge.Formats.Tests.HypoDd;

public sealed class HypoDdTests : Conversions
{
    private const string Input = "hypodd-calaveras/input";

    [Theory]
    [InlineData("70", "70")]
    [InlineData("0", "0")]
    public void An_id_loses_any_number_of_leading_zeros(string digits, string id) =>
        Assert.Equal(id, HypoDdTimes.Id(new string('0', 100_000) + digits));

    [FactNeeding(Needs.Data)]
    public void The_Calaveras_phase_file_agrees_with_the_archive_that_it_was_made_from()
    {
        var phases = ReadData($"{Input}/Calaveras.pha").Bulletin;
        var archive = ReadData($"{Input}/Calaveras.arc").Bulletin.Events.ToDictionary(e => e.Id);
        Assert.Equal((308, 13_769), (phases.Events.Count, phases.AllPicks.Count()));
        foreach (var (listed, same) in phases.Events.Zip(ReadData($"{Input}/event.dat").Bulletin.Events))
        {
            var (time, (latitudeDeg, longitudeDeg), depthKm) = archive[listed.Id].Origin;
            AssertOrigin($"{time}", latitudeDeg, longitudeDeg, depthKm.Value, listed.Origin);
            AssertPlace(latitudeDeg, longitudeDeg, same.Origin.Epicentre);

            // The authors' event.dat has 45 of these times a hundredth earlier or later.
            Assert.InRange(time - same.Origin.Time, -0.01, 0.01);
            Assert.Subset(
                archive[listed.Id].Picks.Select(p =>
                    $"{p.Pick.Station.Network}{p.Pick.Station.Code} {p.Pick.Phase} {p.Pick.Time}").ToHashSet(),
                listed.Picks.Select(p => $"{p.Pick.Station} {p.Pick.Phase} {p.Pick.Time}").ToHashSet());
        }

        Assert.Equal([0, 2], phases.AllPicks.Take(2).Select(p => p.Pick.WeightClass));
    }

    [FactNeeding(Needs.Data)]
    public void Reads_relocations_and_stations()
    {
        var contents = ReadData("hypodd-calaveras/shipped/hypoDD.reloc", $"{Input}/station.sel");
        AssertOrigin("1984-04-24T21:20:23.48Z", 37.286145, -121.663306, 5.799, contents.Bulletin.Events[0].Origin);
        AssertPlace(37.177, -121.8447, contents.Sites[0].Position);
        Assert.Equal(270, contents.Sites.Count);
    }

    [FactNeeding(Needs.Data)]
    public void Finds_the_model_in_control_files_of_both_versions()
    {
        Assert.Equal(new(26, 7.95, 7.95 / 1.73), ReadData($"{Input}/hypoDD.inp").Model.Nodes[20]);
        Assert.Equal(new(31, 7.5, 7.5 / 1.82), ReadData("location-italy/input/hypoDD.inp").Model.Nodes[6]);
    }
}
