using Edge.Formats.Waveforms;

namespace Edge.Formats.MiniSeed;

/// <summary>Walks through a file of records, and picks up again at the next good one after any damage.</summary>
internal static class RecordScanner
{
    /// <summary>A file with no record this near its start is something else, and is not searched to its end.</summary>
    private const int SearchBytes = 1 << 20;

    /// <summary>Every whole record whose samples decode. What lies between them is reported by its offsets.</summary>
    public static IEnumerable<(long Offset, RecordHeader Header)> GoodRecords(FileBytes file, Action<string> warn)
    {
        bool isSeed = Version2Header.BeginsControlRecord(file.At(0, 8));
        long goodEnd = 0;
        string? cause = null;
        for (long offset = 0; offset < file.Length && (isSeed || offset < SearchBytes);)
        {
            if (RecordHeader.Read(file, offset) is not { } header)
            {
                offset++;
                continue;
            }

            isSeed = true;
            if (Fault(file, offset, header) is { } fault)
            {
                cause ??= fault;
                offset++;
                continue;
            }

            ReportSkipped(offset);
            yield return (offset, header);
            goodEnd = offset += header.Length;
            cause = null;
        }

        ReportSkipped(file.Length);

        void ReportSkipped(long end)
        {
            if (end > goodEnd && (cause is not null || !Version2Header.BeginsControlRecord(file.At(goodEnd, 8))))
                warn($"{file.Path}: skipped bytes {goodEnd} to {end - 1}: {cause ?? "they are not a miniSEED record"}");
        }
    }

    private static string? Fault(FileBytes file, long offset, in RecordHeader header)
    {
        if (IsCutShort(file, offset, offset + header.Length))
            return "the record is cut short";
        var record = file.At(offset, header.Length);
        if (Version3Header.FailsChecksum(record))
            return "the record fails its checksum";
        try
        {
            if (header.HasSamples)
                header.Check(record);
            return null;
        }
        catch (InvalidDataException error)
        {
            return $"the record is unusable, as {error.Message}";
        }
    }

    /// <summary>A record is cut by the end of the file, or by another that was written over its end.</summary>
    private static bool IsCutShort(FileBytes file, long offset, long end)
    {
        if (end >= file.Length || RecordHeader.BeginsAt(file, end))
            return end > file.Length;
        for (long inside = offset + 1; inside < end; inside++)
        {
            if (RecordHeader.BeginsAt(file, inside))
                return true;
        }

        return false;
    }
}
