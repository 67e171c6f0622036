using Edge.Formats.Csv.Cells;

namespace Edge.Formats.Tests.Csv.Cells;

public sealed class CellTests
{
    [Theory]
    [InlineData("40° 37.64", 40.62733)]
    [InlineData("40N37.64", 40.62733)]
    [InlineData("40 37,64 n", 40.62733)]
    [InlineData("S 43°25'35.3\"", -43.42647)]
    [InlineData("-0° 30'", -0.5)]
    [InlineData("−43,5", -43.5)]
    [InlineData("4.05E+01", 40.5)]
    public void Reads_latitudes(string text, double degrees) => Assert.Equal(degrees, AngleCell.ParseLatitude(text), 5);

    [Theory]
    [InlineData("15.72E", 15.72)]
    [InlineData("15E43.2", 15.72)]
    [InlineData("122.5 W", -122.5)]
    [InlineData("237.5", -122.5)]
    [InlineData("1.572E01", 15.72)]
    public void Reads_longitudes(string text, double degrees) => Assert.Equal(degrees, AngleCell.ParseLongitude(text), 9);

    [Theory]
    [InlineData("15.72E")]
    [InlineData("-43S")]
    [InlineData("40° 61'")]
    [InlineData("40.5 30")]
    [InlineData("91")]
    public void Refuses_what_is_no_latitude(string text) => Assert.Throws<FormatException>(() => AngleCell.ParseLatitude(text));

    [Theory]
    [InlineData("2008-11-24T13:05:41.2500Z")]
    [InlineData("2008/11/24 13:05:41,25 UTC")]
    [InlineData("2008-11-24T14:35:41.25+01:30")]
    [InlineData("20081124T130541.25")]
    [InlineData("24/11/2008 13:05:41.25")]
    [InlineData("11/24/2008 1:05:41.25 PM")]
    public void Reads_times(string text) => Assert.Equal(SampleEvents.Time, TimeCell.Parse(text));

    [Theory]
    [InlineData("03/04/2008 10:00", "year-month-day")]
    [InlineData("2009-02-29", "not a date")]
    [InlineData("13:05:41", "not a date")]
    [InlineData("2599-12-31", "too far")]
    public void Refuses_what_is_no_certain_time(string text, string cause) =>
        Assert.Contains(cause, Assert.ThrowsAny<FormatException>(() => TimeCell.Parse(text)).Message);
}
