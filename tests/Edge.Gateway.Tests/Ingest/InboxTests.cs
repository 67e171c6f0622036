using Edge.Gateway.Ingest;

namespace Edge.Gateway.Tests.Ingest;

public class InboxTests
{
    [Fact]
    public async Task A_full_inbox_holds_the_links_back_and_loses_nothing()
    {
        var inbox = new Inbox();
        List<StationFrame> added = [];
        while (inbox.RoomAsync().IsCompleted)
        {
            added.Add(new StationFrame(null, default, BitConverter.GetBytes(added.Count), null, null));
            inbox.Add(added[^1]);
        }

        var room = inbox.RoomAsync();
        Assert.Equal(added, inbox.Take(TimeSpan.Zero));
        await room.WaitAsync(TimeSpan.FromMinutes(1));
        Assert.Empty(inbox.Take(TimeSpan.Zero));
    }
}
