using System.ComponentModel;
using System.Runtime.CompilerServices;
using Edge.Figures.Drawing;
using Edge.Formats;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Signals;
using Edge.Seismology.Time;
using Microsoft.AspNetCore.Mvc;

namespace Edge.FieldConsole.Api;

/// <summary>What the endpoints have in common.</summary>
internal static class Requests
{
    public const string Svg = "image/svg+xml";

    /// <summary>Maps an endpoint that answers with a figure.</summary>
    public static void MapFigure(this IEndpointRouteBuilder routes, string pattern, Delegate draw, string summary) =>
        routes.MapGet(pattern, draw).WithSummary(summary)
            .Produces<string>(contentType: Svg).Produces(StatusCodes.Status422UnprocessableEntity);

    public static IResult AsAnswer(this Figure figure) => Results.Text(figure.ToSvg(), Svg);

    /// <summary>In pixels, as asked for within reason.</summary>
    public static int Width(int? asked) => Math.Clamp(asked ?? 800, 320, 2400);

    public static SeismicTime? Time(string? text, [CallerArgumentExpression(nameof(text))] string name = "")
    {
        try
        {
            return text is null ? null : TimeCell.Parse(text);
        }
        catch (FormatException fault)
        {
            throw new InputException($"{name.ToLowerInvariant()} {Cell.Quote(text!)} {fault.Message}");
        }
    }

    public static double Within(double value, double least, double most, string name) =>
        value >= least && value <= most ? value : throw new InputException($"{name} must be from {least} to {most}.");
}

/// <summary>A causal band-pass, or none.</summary>
internal sealed record Band(
    [FromQuery(Name = "low_hz")][property: Description("With high_hz, the corners of a band-pass.")] double? LowHz,
    [FromQuery(Name = "high_hz")] double? HighHz)
{
    /// <summary>How much to read before a window, so that the filter has settled.</summary>
    public double LeadS => LowHz is { } lowHz ? 3 / Requests.Within(lowHz, 0.01, 1000, "low_hz") : 0;

    /// <summary>A channel too slow to hold the band is left as it is.</summary>
    public Trace Apply(Trace trace) => LowHz is not { } lowHz || lowHz >= 0.45 * trace.RateHz ? trace : trace with
    {
        Samples = Butterworth.BandPass(
            trace.Samples.Span, trace.RateHz, lowHz, Requests.Within(HighHz ?? 1e4, lowHz, 1e4, "high_hz")),
    };
}
