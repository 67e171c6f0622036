using Edge.Seismology.Stations;

namespace Edge.Seismology.Signals;

/// <summary>A channel's SEED codes.</summary>
public readonly record struct ChannelId(StationId Station, string Location, string Code)
{
    /// <summary>Whether its code ends in Z.</summary>
    public bool IsVertical => Code.EndsWith('Z');

    /// <summary>A hydrophone or pressure gauge, such as HDH (SEED 2.4 manual, appendix A): kept, but no ground motion.</summary>
    internal bool IsPressure => Code is [_, 'D', _];

    /// <summary><c>NET.STA.LOC.CHA</c>.</summary>
    public override string ToString() => $"{Station.Network}.{Station.Code}.{Location}.{Code}";
}
