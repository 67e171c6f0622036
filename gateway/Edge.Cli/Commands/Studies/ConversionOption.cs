using System.CommandLine;
using System.Text.RegularExpressions;
using Edge.Formats;
using Edge.Formats.Csv.Cells;
using Edge.Seismology.Magnitudes;
using Edge.Seismology.Studies;

namespace Edge.Cli.Commands.Studies;

/// <summary>The option that brings a catalogue's magnitudes to one type before it is studied.</summary>
internal sealed partial class ConversionOption() : Option<string[]>("--convert")
{
    private const string Example = "ML=1.508*Md-1.743,Md<3.5";

    public static ConversionOption Create() => new()
    {
        Description = $"Convert magnitudes first, as by '{Example}'. May be repeated; the first rule that applies is used.",
        HelpName = "RULE",
    };

    /// <summary>Converts the events in place. One that no rule fits keeps its magnitude.</summary>
    public static void Apply(MagnitudeScale scale, List<StudiedEvent> events, Action<string> warn)
    {
        int sized = events.Count(e => e.Magnitude is not null), converted = 0;
        for (int index = 0; index < events.Count; index++)
        {
            if (scale.Convert(events[index]) is { } studied)
                (events[index], converted) = (studied, converted + 1);
        }

        if (converted == 0)
        {
            throw new InputException(
                $"--convert fits none of the {sized} magnitudes; write {MagnitudeScale.AnyType} for those of any type or none");
        }

        if (converted < sized)
            warn($"--convert gives no {scale.Type} for {sized - converted} of {sized} events, which keep their magnitudes");
    }

    /// <summary>Null where the option is not given.</summary>
    public MagnitudeScale? Read(ParseResult parsed)
    {
        var rules = (parsed.GetValue(this) ?? []).Select(text => OptionText.Parse(Name, text, RuleOf)).ToList();
        return rules.Exists(rule => !rule.To.Equals(rules[0].To, StringComparison.OrdinalIgnoreCase))
            ? throw new InputException($"{Name} leads to more than one type of magnitude; all its rules must lead to one")
            : rules.Count > 0 ? new MagnitudeScale(rules) : null;
    }

    private static ConversionRule RuleOf(string text)
    {
        var match = Rule().Match(text.Replace(" ", ""));
        if (!match.Success)
            throw new FormatException($"is not a rule such as {Example}");
        double Part(string name, double otherwise) =>
            match.Groups[name] is { Success: true, Value: var number } ? NumberStyle.ParseUngrouped(number) : otherwise;
        var rule = new ConversionRule(
            match.Groups["from"].Value, match.Groups["to"].Value, Part("slope", 1), Part("intercept", 0),
            Part("least", double.NegativeInfinity), Part("below", double.PositiveInfinity));
        return rule is { Slope: >= 0.1 and <= 10, Intercept: >= -10 and <= 10 } && rule.From != rule.To
            ? rule
            : throw new FormatException("needs two different types, a slope from 0.1 to 10, and an intercept within ±10");
    }

    [GeneratedRegex("""
        ^(?<to>[A-Za-z]+)=((?<slope>[0-9.]+)\*?)?(?<from>[A-Za-z]+)(?<intercept>[-+][0-9.]+)?
        (,\k<from>(<(?<below>-?[0-9.]+)|>=(?<least>-?[0-9.]+))){0,2}$
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex Rule();
}
