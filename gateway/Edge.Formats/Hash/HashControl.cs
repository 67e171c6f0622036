using Edge.Formats.Cards;
using Edge.Formats.Conversion;
using Edge.Seismology.Mechanisms;

namespace Edge.Formats.Hash;

/// <summary>
/// The answers that one of HASH 1.2's five drivers reads: the names of its inputs and outputs, ten settings and, where it traces
/// rays, the number and names of its models. Its grid, its limits on gaps and the number of planes to print are passed over.
/// </summary>
/// <param name="Paths">The files that it reads, which lie beside it unless it says otherwise.</param>
internal sealed record HashControl(
    IReadOnlyList<string> Paths, MechanismSettings Settings, double FarthestKm, double LeastSignalToNoise)
{
    public const double UsualSignalToNoise = 3;

    private const int FewestNames = 4, NamesWithAmplitudes = 6, SettingCount = 10;

    public static bool Recognises(Input input) =>
        input.Head.TakeWhile(card => !IsNumber(card)).Count() is >= FewestNames and <= NamesWithAmplitudes and var names
        && input.Head.Count > names && input.Head.Take(names).All(card => card.Words.Count == 1);

    public static HashControl Read(Input input)
    {
        Card[] names = [.. input.FilledCards.TakeWhile(card => !IsNumber(card))];
        Card[] rest = [.. input.FilledCards.Skip(names.Length)];
        if (rest.Length < SettingCount)
            throw rest[^1].Error($"the file ends after {rest.Length} of HASH's {SettingCount} settings");

        double Setting(int index, string name, double least, double most) => rest[index].Number(0, name, least, most);

        bool hasAmplitudes = names.Length == NamesWithAmplitudes;
        var settings = new MechanismSettings(MechanismMethod.Hash)
        {
            FewestReadings = (int)Setting(0, "least number of polarities", 0, 1e6),
            Trials = (int)Setting(hasAmplitudes ? 2 : 4, "number of trials", 1, 1000),
            WrongShare = Setting(hasAmplitudes ? 5 : 6, "share of bad polarities", 0, 1),
            CloseDeg = Setting(8, "angle for a solution's probability", 5, 120),
            LeastProbability = Setting(9, "least probability of a further solution", 0, 1),
        };
        var models = rest.Skip(SettingCount + 1);
        return new HashControl(
            [.. names.SkipLast(hasAmplitudes ? 1 : 2).Concat(models).Select(card => Beside(input.Path, card))],
            hasAmplitudes ? settings with { RatioSigmaLog10 = Setting(6, "noise of the ratios", 0.01, 10) } : settings,
            Setting(7, "greatest distance", 0, 1e6),
            hasAmplitudes ? Setting(4, "least signal-to-noise ratio", 0, 1e6) : UsualSignalToNoise);
    }

    private static bool IsNumber(Card card) => card.Matches(@"^\s*[-+]?[\d.]+(\s|$)");

    private static string Beside(string control, Card name) =>
        Path.Combine(Path.GetDirectoryName(control) ?? "", name.Word(0, "file name")) is var path && File.Exists(path)
            ? path
            : throw name.Error($"there is no file {path}");
}
