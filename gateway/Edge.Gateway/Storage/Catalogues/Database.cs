using Microsoft.Data.Sqlite;

namespace Edge.Gateway.Storage.Catalogues;

/// <summary>One SQLite connection, which prepares each statement once. Values are bound in order to ?1, ?2 and so on.</summary>
internal sealed class Database : IDisposable
{
    private readonly SqliteConnection connection;
    private readonly Dictionary<string, SqliteCommand> statements = [];
    private readonly Dictionary<string, string> inserts = [];

    public Database(string path)
    {
        // Unpooled, so that closing it folds the write-ahead log into the file.
        var source =
            new SqliteConnectionStringBuilder { DataSource = Path.GetFullPath(path), Pooling = false, ForeignKeys = true };
        connection = new SqliteConnection(source.ToString());
        connection.Open();
    }

    private bool IsInTransaction => SQLitePCL.raw.sqlite3_get_autocommit(connection.Handle) == 0;

    public void Execute(string sql, params ReadOnlySpan<object?> values) => Bind(sql, values).ExecuteNonQuery();

    /// <param name="into">An INSERT statement up to its VALUES.</param>
    public void Insert(string into, params ReadOnlySpan<object?> values)
    {
        if (!inserts.TryGetValue(into, out string? sql))
            inserts[into] = sql = $"{into} VALUES (?{string.Join(", ?", Enumerable.Range(1, values.Length))})";
        Execute(sql, values);
    }

    public List<T> Query<T>(string sql, Func<Fields, T> read, params ReadOnlySpan<object?> values)
    {
        using var reader = Bind(sql, values).ExecuteReader();
        List<T> results = [];
        while (reader.Read())
            results.Add(read(new Fields(reader)));
        return results;
    }

    /// <summary>Reads each row only when it is asked for. The statement is busy until the last has been.</summary>
    public IEnumerable<T> Stream<T>(string sql, Func<Fields, T> read)
    {
        using var reader = Bind(sql, []).ExecuteReader();
        while (reader.Read())
            yield return read(new Fields(reader));
    }

    public long Integer(string sql, params ReadOnlySpan<object?> values) => Query(sql, row => row.Long(), values)[0];

    /// <summary>Keeps all of the work or, if it throws, none. Transactions nest.</summary>
    public void InTransaction(Action work)
    {
        // Immediate, so that another process that writes makes this one wait at the start and not fail in the middle.
        bool isNested = IsInTransaction;
        Execute(isNested ? "SAVEPOINT work" : "BEGIN IMMEDIATE");
        try
        {
            work();
            Execute(isNested ? "RELEASE work" : "COMMIT");
        }
        catch
        {
            // On a full disk SQLite has already rolled everything back.
            if (IsInTransaction)
                Execute(isNested ? "ROLLBACK TO work; RELEASE work" : "ROLLBACK");
            throw;
        }
    }

    public void Dispose()
    {
        foreach (var statement in statements.Values)
            statement.Dispose();
        connection.Dispose();
    }

    private SqliteCommand Bind(string sql, ReadOnlySpan<object?> values)
    {
        if (!statements.TryGetValue(sql, out var statement))
        {
            statements[sql] = statement = new SqliteCommand(sql, connection);
            for (int i = 1; i <= values.Length; i++)
                statement.Parameters.Add(new SqliteParameter { ParameterName = $"?{i}" });
        }

        for (int i = 0; i < values.Length; i++)
            statement.Parameters[i].Value = values[i] is Enum name ? name.ToString() : values[i] ?? DBNull.Value;
        return statement;
    }
}
