using System.Data.Common;
using Microsoft.Data.Sqlite;
using NPoco;
using Umbraco.Cms.Infrastructure.Persistence;
using Umbraco.Cms.Persistence.Sqlite.Interceptors;

namespace SavoyEdge.Host;

/// <summary>
/// Umbraco defers SQLite's write lock. If a background job commits between a save's first read and
/// its first write, that save can never get the lock, and hangs (Umbraco-CMS issue 14081). Frequent
/// webhook runs make that likely, so here a request that writes takes the lock when it begins.
/// </summary>
internal sealed class WriteLockFirst(IHttpContextAccessor http) : SqliteConnectionInterceptor
{
    private readonly SqliteAddPreferDeferredInterceptor _deferred = new();

    /// <summary>In the stock interceptor's place, because later ones wrap the connection.</summary>
    public static void Install(IServiceCollection services)
    {
        var stock = services.Single(service => service.ImplementationType == typeof(SqliteAddPreferDeferredInterceptor));
        services[services.IndexOf(stock)] = ServiceDescriptor.Singleton<IProviderSpecificInterceptor, WriteLockFirst>();
    }

    public override DbConnection OnConnectionOpened(IDatabase database, DbConnection connection)
    {
        // The pool takes back a connection that was never closed, with its transaction still open.
        if (SQLitePCL.raw.sqlite3_get_autocommit(((SqliteConnection)connection).Handle) == 0)
        {
            using var rollback = new SqliteCommand("ROLLBACK", (SqliteConnection)connection);
            rollback.ExecuteNonQuery();
        }

        // Without a timeout of its own, SQLite leaves the waiting to a driver that sleeps 150 ms a time.
        using var settings = new SqliteCommand("PRAGMA busy_timeout = 1000; PRAGMA synchronous = NORMAL", (SqliteConnection)connection);
        settings.ExecuteNonQuery();

        var writes = http.HttpContext?.Request.Method is "POST" or "PUT" or "PATCH" or "DELETE";
        return writes ? connection : _deferred.OnConnectionOpened(database, connection);
    }
}
