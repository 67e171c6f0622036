using Edge.Gateway.Live;

namespace Edge.Gateway.Tests.Live;

public class PaceTests
{
    [Theory]
    [InlineData(10, 100)]
    [InlineData(500, 5)]
    public void Work_takes_no_more_than_its_share_of_the_time(int workMs, int expected)
    {
        var clock = new HandClock();
        var pace = new Pace(share: 0.25, clock);
        int done = 0;
        for (int tenth = 0; tenth < 100; tenth++)
        {
            clock.Now = TimeSpan.FromTicks(Math.Max(clock.Now.Ticks, TimeSpan.FromSeconds(tenth / 10.0).Ticks));
            pace.Offer(() => (done, clock.Now) = (done + 1, clock.Now + TimeSpan.FromMilliseconds(workMs)));
        }

        Assert.Equal(expected, done);
    }

    private sealed class HandClock : TimeProvider
    {
        public TimeSpan Now { get; set; }

        public override long TimestampFrequency => TimeSpan.TicksPerSecond;

        public override long GetTimestamp() => Now.Ticks;
    }
}
