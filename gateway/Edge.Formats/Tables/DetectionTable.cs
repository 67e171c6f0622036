using Edge.Formats.Csv;
using Edge.Seismology.Templates;

namespace Edge.Formats.Tables;

/// <summary>The detections table: a row for each match of a template, whether its event was known or is new.</summary>
internal static class DetectionTable
{
    public static void Write(string path, IEnumerable<NamedDetection> detections) => new TableWriter<NamedDetection>()
        .Text(SharedColumns.EventId.Heading, row => row.EventId)
        .Time("time", row => row.Detection.Time)
        .Text("status", row => row.WasKnown ? "known" : "new")
        .Text("template_id", row => row.Detection.Template.Id)
        .Number("multiplet", row => row.Detection.Template.Multiplet)
        .Number("correlation", row => row.Detection.Correlation, 3)
        .Number("significance", row => row.Detection.Significance, 1)
        .Number("stations", row => row.Detection.Stations.Count)
        .Number("channels", row => row.Detection.Channels)
        .Number("relative_magnitude", row => row.Detection.RelativeMagnitude, 2)
        .Number("magnitude", row => row.Detection.Magnitude, 2)
        .Write(path, detections);
}
