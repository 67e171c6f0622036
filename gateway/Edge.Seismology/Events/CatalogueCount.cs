namespace Edge.Seismology.Events;

/// <summary>What a catalogue holds, counted as its events pass.</summary>
internal sealed class CatalogueCount
{
    private readonly HashSet<int> multiplets = [];

    public int Events { get; private set; }

    public int Mechanisms { get; private set; }

    public int Multiplets => multiplets.Count;

    /// <summary>Counts an event, and passes it on.</summary>
    public Earthquake Add(Earthquake earthquake)
    {
        Events++;
        Mechanisms += earthquake.Mechanism is null ? 0 : 1;
        if (earthquake.Multiplet is { } multiplet)
            multiplets.Add(multiplet);
        return earthquake;
    }
}
