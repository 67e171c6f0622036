using Edge.Cli.Commands.Studies.Report.Sections;
using Edge.Seismology.Time;
using static Edge.Cli.Commands.Studies.Report.Html;

namespace Edge.Cli.Commands.Studies.Report;

/// <summary>The whole report: a first page that sums up the sections, and then the sections.</summary>
internal static class Page
{
    private const string Synthetic =
        "These data are synthetic. SeisEdge's demo simulated them; no earthquake here is real.";

    private static readonly (string Id, string Title, Action<Section, CampaignRecord> Write)[] Parts =
    [
        ("array", "Array and data availability", ArraySection.Write),
        ("seismicity", "Map and sections", SeismicitySection.Write),
        ("locations", "Location quality", LocationSection.Write),
        ("magnitudes", "Magnitudes", MagnitudeSection.Write),
        ("vpvs", "Vp/Vs", VpVsSection.Write),
        ("mechanisms", "Focal mechanisms", MechanismSection.Write),
        ("multiplets", "Multiplets", MultipletSection.Write),
        ("stress", "Stress", StressSection.Write),
        ("sequences", "Sequences", SequenceSection.Write),
        ("zones", "Zones", ZoneSection.Write),
        ("settings", "Settings used", SettingsSection.Write),
        ("stations", "Station list", StationSection.Write),
    ];

    public static Html Of(CampaignRecord campaign, string title, SeismicTime now, IProgress<double> progress)
    {
        List<Section> sections = [];
        foreach (var (id, heading, write) in Parts)
        {
            campaign.Stop.ThrowIfCancellationRequested();
            var section = new Section(id, heading);
            section.Attempt(() => write(section, campaign));
            sections.Add(section);
            progress.Report((double)sections.Count / Parts.Length);
        }

        bool isSynthetic = campaign.IsSynthetic;
        var header = Tag("header",
            Tag("p.kind", "Seismic campaign report"),
            Tag("h1", title),
            Tag("p.period", campaign.Archive.Availability.Span is { } span ? Words.Period(span) : ""),
            isSynthetic ? Tag("p.synthetic", Synthetic) : Empty,
            Tag("ul.headlines", sections.SelectMany(section => section.Headlines)
                .Select(headline => Tag("li", Tag("b", headline.Value), $" {headline.Label}"))));
        var contents = Tag("nav", Tag("h2", "Contents"),
            Tag("ol", sections.Select(section => Tag("li", Tag("a", ("href", $"#{section.Id}"), section.Title)))));
        var imprint = Tag("p.imprint",
            $"Written by SeisEdge {typeof(Page).Assembly.GetName().Version?.ToString(3)} on {Words.Date(now)}. Times are UTC, "
            + "depths are below sea level, and errors are one standard deviation unless stated.");
        return Join(
            Head($"{title}: campaign report", isSynthetic ? Style.Sheet + Style.Synthetic : Style.Sheet),
            Tag("body", header, Summary(sections, isSynthetic), contents, imprint,
                Tag("main", sections.Select(each => each.Html))));
    }

    /// <summary>Plain sentences that can be pasted into a mail, so they carry their own warning.</summary>
    private static Html Summary(List<Section> sections, bool isSynthetic)
    {
        // What was recorded and found comes first, and what it means after.
        const int Observations = 4;
        string[] lacking = [.. sections.Where(section => section.IsLacking).Select(section => $"“{section.Title}”")];
        IEnumerable<string>[] paragraphs =
        [
            sections.Take(Observations).SelectMany(section => section.Findings).Prepend(isSynthetic ? Synthetic : ""),
            sections.Skip(Observations).SelectMany(section => section.Findings),
            lacking is [] ? [] : [$"The data are too few for {Words.List(lacking)}."],
        ];
        var texts = paragraphs.Select(sentences => string.Join(' ', sentences).Trim()).Where(text => text != "");
        return Tag("div", ("id", "summary"), texts.Select(text => Tag("p", text)).Prepend(Tag("h2", "Summary")));
    }
}
