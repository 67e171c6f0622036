namespace Edge.Seismology.Stations;

/// <summary>A station's SEED codes. The network is empty where its source does not give one.</summary>
public readonly record struct StationId(string Network, string Code)
{
    /// <summary>Reads <c>STA</c>, <c>NET.STA</c> or <c>NET.STA.LOC.CH</c>.</summary>
    public static StationId Parse(string text) =>
        text.Contains('.') && text.Split('.') is [var network, var code, ..] ? new(network, code) : new("", text);

    /// <summary>Whether both can name one station: one code, in any letter case, and networks that do not contradict.</summary>
    public bool Matches(StationId other) =>
        Code.Equals(other.Code, StringComparison.OrdinalIgnoreCase)
        && (Network.Equals(other.Network, StringComparison.OrdinalIgnoreCase)
            || Network.Length == 0 || other.Network.Length == 0);

    /// <summary><c>NET.STA</c>, or <c>STA</c> with no network.</summary>
    public override string ToString() => Network.Length == 0 ? Code : $"{Network}.{Code}";
}
