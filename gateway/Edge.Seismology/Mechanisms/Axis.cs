namespace Edge.Seismology.Mechanisms;

/// <summary>A line through the source, given by the end that points into the lower hemisphere.</summary>
public readonly record struct Axis(double TrendDeg, double PlungeDeg);
