using Edge.Formats;
using Edge.Seismology.Stations;
using Edge.Seismology.Time;
using Microsoft.Data.Sqlite;

namespace Edge.Gateway.Storage.Catalogues;

/// <summary>The fields of a query's row, taken from left to right.</summary>
internal sealed class Fields(SqliteDataReader reader)
{
    private int next;

    public string Text() => reader.GetString(next++);

    public byte[] Bytes() => reader.GetFieldValue<byte[]>(next++);

    public long Long() => reader.GetInt64(next++);

    public int Int() => reader.GetInt32(next++);

    public bool Flag() => reader.GetBoolean(next++);

    public double Real() => reader.GetDouble(next++);

    public int? OptionalInt() => SkipNull() ? null : Int();

    public double? OptionalReal() => SkipNull() ? null : Real();

    public T Name<T>()
        where T : struct, Enum => Enum.Parse<T>(Text());

    public SeismicTime Time() => new(Long());

    public StationId Station() => new(Code(), Code());

    /// <summary>Passes over the next field if it is null.</summary>
    public bool SkipNull()
    {
        bool isNull = reader.IsDBNull(next);
        if (isNull)
            next++;
        return isNull;
    }

    private string Code() => RecurringText.Of(Text());
}
