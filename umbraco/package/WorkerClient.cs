using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace SavoyEdge;

/// <summary>Says why the Worker could not be asked. Editors read it, so it holds no secret.</summary>
public sealed class WorkerException(string message) : Exception(message);

/// <summary>Calls the Worker at SavoyEdge:SiteUrl. Its secrets never reach a browser.</summary>
public sealed class WorkerClient(HttpClient http, IConfiguration configuration)
{
    public Uri Site => Uri.TryCreate(Setting("SiteUrl"), UriKind.Absolute, out var site) && site.Scheme is "http" or "https"
        ? site
        : throw new WorkerException("Umbraco's setting SavoyEdge:SiteUrl must be such as https://www.example.com.");

    public bool Has(string name) => !string.IsNullOrEmpty(configuration[$"SavoyEdge:{name}"]);

    public string Setting(string name) => Has(name)
        ? configuration[$"SavoyEdge:{name}"]!
        : throw new WorkerException($"Umbraco's setting SavoyEdge:{name} is missing.");

    /// <summary>A route under /api/cache, with CACHE_TOKEN.</summary>
    public Task<JsonNode> Get(string path, CancellationToken cancellation) => Json(HttpMethod.Get, path, null, cancellation);

    public Task<JsonNode> Post(string path, object body, CancellationToken cancellation) =>
        Json(HttpMethod.Post, path, JsonContent.Create(body), cancellation);

    /// <summary>Any request, by a path on the Worker. It adds no secret, and throws only when there is no answer.</summary>
    public async Task<HttpResponseMessage> Send(HttpRequestMessage request, CancellationToken cancellation)
    {
        request.RequestUri = new Uri($"{Site.GetLeftPart(UriPartial.Authority)}/{request.RequestUri!.OriginalString.TrimStart('/')}");
        try
        {
            return await http.SendAsync(request, cancellation);
        }
        catch (Exception error) when (error is HttpRequestException or TaskCanceledException && !cancellation.IsCancellationRequested)
        {
            throw new WorkerException($"The sites did not answer at {Site.Authority}.");
        }
    }

    private async Task<JsonNode> Json(HttpMethod method, string path, HttpContent? body, CancellationToken cancellation)
    {
        using var request = new HttpRequestMessage(method, path) { Content = body };
        request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", Setting("CacheToken"));
        using var response = await Send(request, cancellation);
        var status = (int)response.StatusCode;
        if (status is 401) throw new WorkerException("The sites refused Umbraco's SavoyEdge:CacheToken. It must be the Worker's CACHE_TOKEN.");

        var answer = Parse(await response.Content.ReadAsStringAsync(cancellation));
        if (response.IsSuccessStatusCode && answer is not null) return answer;
        throw new WorkerException(answer?["error"]?.ToString() ?? $"{Site.Authority} answered {status}, and not as Savoy Edge does.");
    }

    private static JsonObject? Parse(string text)
    {
        try
        {
            return JsonNode.Parse(text) as JsonObject;
        }
        catch (JsonException)
        {
            return null;
        }
    }
}
