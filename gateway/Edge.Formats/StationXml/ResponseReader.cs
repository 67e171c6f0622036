using System.Numerics;
using Edge.Formats.Xml;
using Edge.Seismology;
using Edge.Seismology.Instruments;

namespace Edge.Formats.StationXml;

/// <summary>Reads a channel's &lt;Response&gt;.</summary>
internal static class ResponseReader
{
    private static readonly string[] Filters = ["PolesZeros", "Coefficients", "FIR", "ResponseList", "Polynomial"];

    public static InstrumentResponse? Read(Node? response)
    {
        if (response is null)
            return null;
        var overall = response["InstrumentSensitivity"] is { } sensitivity ? Stage(sensitivity, GainOf(sensitivity))
            : response["InstrumentPolynomial"] is { } polynomial ? Stage(polynomial, null) with { Shape = Shape(polynomial) }
            : null;
        ValueList<ResponseStage> stages = [.. response.All("Stage").Select(Stage)];
        return overall is null && stages.Count == 0 ? null : new InstrumentResponse(overall, stages);
    }

    private static ResponseStage Stage(Node stage)
    {
        var filter = Filters.Select(name => stage[name]).FirstOrDefault(found => found is not null);
        return Stage(filter, GainOf(stage["StageGain"])) with
        {
            Shape = filter is null ? null : Shape(filter),
            Decimation = stage["Decimation"] is { } node
                ? new Decimation(
                    node.Number("InputSampleRate") ?? 0, (int)(node.Number("Factor") ?? 1), (int)(node.Number("Offset") ?? 0),
                    node.Number("Delay") ?? 0, node.Number("Correction") ?? 0)
                : null,
        };
    }

    private static ResponseStage Stage(Node? units, Gain? gain) =>
        new(units?["InputUnits"]?["Name"]?.Text ?? "", units?["OutputUnits"]?["Name"]?.Text ?? "", gain);

    private static Gain? GainOf(Node? gain) => Gain.IfKnown(gain?.Number("Value"), gain?.Number("Frequency"));

    private static TransferFunction Shape(Node filter) => filter.Name switch
    {
        "PolesZeros" => new PolesAndZeros(
            Variable(filter, "PzTransferFunctionType"), filter.Number("NormalizationFactor") ?? 1,
            filter.Number("NormalizationFrequency") ?? 0, Roots(filter, "Zero"), Roots(filter, "Pole")),
        "Coefficients" => new Coefficients(
            Variable(filter, "CfTransferFunctionType"), [.. filter.Numbers("Numerator")], [.. filter.Numbers("Denominator")]),
        "FIR" => Fir(filter, [.. filter.Numbers("NumeratorCoefficient")]),
        "ResponseList" =>
            new ResponseList([.. filter.All("ResponseListElement").Select(Point).OrderBy(point => point.FrequencyHz)]),
        _ => new Polynomial(
            [.. filter.Numbers("Coefficient")], filter.Number("FrequencyLowerBound") ?? 0,
            filter.Number("FrequencyUpperBound") ?? 0,
            filter.Number("ApproximationLowerBound") ?? 0, filter.Number("ApproximationUpperBound") ?? 0,
            filter.Number("MaximumError") ?? 0),
    };

    private static Coefficients Fir(Node filter, ValueList<double> given) => filter["Symmetry"]?.Text.ToUpperInvariant() switch
    {
        null or "NONE" => new Coefficients(TransferVariable.Z, given, []),
        "EVEN" => Coefficients.Symmetric(given, isOdd: false),
        "ODD" => Coefficients.Symmetric(given, isOdd: true),
        _ => throw filter.Error("the symmetry is not NONE, EVEN or ODD"),
    };

    private static ResponsePoint Point(Node point) =>
        new(point.RequiredNumber("Frequency"), point.RequiredNumber("Amplitude"), point.Number("Phase") ?? 0);

    private static ValueList<Complex> Roots(Node filter, string name) =>
        [.. filter.All(name).Select(root => new Complex(root.RequiredNumber("Real"), root.RequiredNumber("Imaginary")))];

    private static TransferVariable Variable(Node filter, string name) => filter[name]?.Text.ToUpperInvariant() switch
    {
        "LAPLACE (RADIANS/SECOND)" or "ANALOG (RADIANS/SECOND)" => TransferVariable.RadiansPerSecond,
        "LAPLACE (HERTZ)" or "ANALOG (HERTZ)" => TransferVariable.Hertz,
        "DIGITAL (Z-TRANSFORM)" or "DIGITAL" => TransferVariable.Z,
        _ => throw filter.Error($"<{filter.Name}> has no {name} that the standard knows"),
    };
}
