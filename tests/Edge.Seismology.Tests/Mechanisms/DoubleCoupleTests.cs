using System.Globalization;
using CsCheck;
using Edge.Seismology.Mechanisms;

namespace Edge.Seismology.Tests.Mechanisms;

public class DoubleCoupleTests
{
    private static readonly Gen<NodalPlane> Planes = Gen.Select(
        Gen.Int[0, 71], Gen.Int[0, 18], Gen.Int[-36, 36], (strike, dip, rake) => new NodalPlane(5 * strike, 5 * dip, 5 * rake));

    [TheoryNeeding(Needs.Data)]
    [InlineData("mechanisms_aeolian.csv", 56, new string[0])]
    [InlineData("mechanisms_northeast_sicily.csv", 57, new[] { "12" })]
    public void Axes_agree_with_those_printed_for_Sicily_but_for_one_misprint(string file, int count, string[] misprints)
    {
        var rows = File.ReadLines(ReferenceData.PathTo("southern-italy", file)).Skip(1).Select(line => line.Split(',')).ToList();

        var disagreeing = rows.Where(row =>
        {
            double[] angles = [.. row[7..].Select(cell => double.Parse(cell, CultureInfo.InvariantCulture))];
            var source = Source(angles[0], angles[1], angles[2]);
            return AngleDeg(source.P.Axis, new(angles[3], angles[4])) > 2
                || AngleDeg(source.T.Axis, new(angles[5], angles[6])) > 2;
        });

        Assert.Equal(count, rows.Count);
        Assert.Equal(misprints, disagreeing.Select(row => row[0]));
    }

    // Falà's Aeolian events 12 and 11, and north-east Sicilian events 10 and 6.
    [Theory]
    [InlineData(350, 0, -20, 9, 45, 190, 44)]
    [InlineData(225, 90, -60, 161, 37, 288, 37)]
    [InlineData(80, 90, 0, 35, 0, 125, 0)]
    [InlineData(100, 55, -90, 10, 80, 190, 10)]
    public void Flat_vertical_and_normal_faults_have_their_published_axes(
        double strike, double dip, double rake, double pTrend, double pPlunge, double tTrend, double tPlunge)
    {
        var source = Source(strike, dip, rake);

        Assert.InRange(AngleDeg(source.P.Axis, new Axis(pTrend, pPlunge)), 0, 2);
        Assert.InRange(AngleDeg(source.T.Axis, new Axis(tTrend, tPlunge)), 0, 2);
    }

    [Fact]
    public void The_auxiliary_plane_of_a_normal_fault_dips_the_other_way()
    {
        var source = Source(135, 60, -90);

        Assert.Equal(315, source.AuxiliaryPlane.StrikeDeg, 6);
        Assert.Equal(30, source.AuxiliaryPlane.DipDeg, 6);
        Assert.Equal(-90, source.AuxiliaryPlane.RakeDeg, 6);
        Assert.InRange(AngleDeg(source.B.Axis, new Axis(135, 0)), 0, 1e-3);
    }

    [Fact]
    public void A_source_can_be_printed() =>
        Assert.Contains("(1 N, 0 E, 0 down)", $"{new DoubleCouple(new(1, 0, 0), new(0, 1, 0))}");

    [Fact]
    public void Either_plane_gives_the_same_source_back_at_any_dip() => Planes.Sample(
        plane =>
        {
            var source = DoubleCouple.From(plane);
            Assert.Equal(plane.DipDeg, source.Plane.DipDeg, 6);
            Assert.InRange(source.KaganAngleDegTo(DoubleCouple.From(source.Plane)), 0, 1e-3);
            Assert.InRange(source.KaganAngleDegTo(DoubleCouple.From(source.AuxiliaryPlane)), 0, 1e-3);
        },
        seed: "0000000000001", iter: 2000, threads: 1);

    [Fact]
    public void Radiation_is_that_of_Aki_and_Richards_for_a_vertical_strike_slip_fault()
    {
        double azimuth = double.DegreesToRadians(25), takeoff = double.DegreesToRadians(70);

        var radiation = Source(0, 90, 0).Radiation(25, 70);

        Assert.Equal(Math.Pow(Math.Sin(takeoff), 2) * Math.Sin(2 * azimuth), radiation.P, 9);
        Assert.Equal(Math.Sin(2 * takeoff) * Math.Sin(2 * azimuth) / 2, radiation.SV, 9);
        Assert.Equal(Math.Sin(takeoff) * Math.Cos(2 * azimuth), radiation.SH, 9);
    }

    [Theory]
    [InlineData(30, 90, 0, 30)]
    [InlineData(0, 90, 180, 90)]
    [InlineData(90, 90, 180, 0)]
    [InlineData(45, 45, -90, 120)]
    public void The_Kagan_angle_is_the_least_rotation(double strike, double dip, double rake, double expectedDeg) =>
        Assert.Equal(expectedDeg, Source(0, 90, 0).KaganAngleDegTo(Source(strike, dip, rake)), 3);

    private static DoubleCouple Source(double strike, double dip, double rake) => DoubleCouple.From(new(strike, dip, rake));

    private static double AngleDeg(Axis a, Axis b)
    {
        double cosine = Direction.OfRay(a.TrendDeg, 90 - a.PlungeDeg).Dot(Direction.OfRay(b.TrendDeg, 90 - b.PlungeDeg));
        return double.RadiansToDegrees(Math.Acos(Math.Min(1, Math.Abs(cosine))));
    }
}
