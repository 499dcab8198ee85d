using System.Text.Json;

namespace SavoyEdge.Cache;

/// <summary>One of the Worker's sites. Umbraco's permissions on its root say who may see and purge it.</summary>
public sealed record Hotel(string Key, string Name, string[] Cultures, Guid? Root)
{
    public static async Task<List<Hotel>> All(WorkerClient worker, CancellationToken cancellation) =>
        (await worker.Get("/api/cache/sites", cancellation))["sites"].Deserialize<List<Hotel>>(JsonSerializerOptions.Web)!;
}
