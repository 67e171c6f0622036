namespace Edge.Figures.Drawing;

/// <summary>An axis of rows or places, which has no ticks and no label.</summary>
internal sealed record Unmarked(double From, double To) : Scale(From, To, "")
{
    public override IEnumerable<(double Value, string Text)> Ticks(int most) => [];
}
