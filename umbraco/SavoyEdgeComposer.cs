// Drop this file into an Umbraco project. It signs webhooks, offers the events that Umbraco leaves
// off, and points "Save and preview" at the sites. docs/umbraco.md lists its settings.
using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Umbraco.Cms.Core;
using Umbraco.Cms.Core.Cache;
using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.DependencyInjection;
using Umbraco.Cms.Core.Events;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Models.PublishedContent;
using Umbraco.Cms.Core.Notifications;
using Umbraco.Cms.Core.Routing;
using Umbraco.Cms.Core.Services;
using Umbraco.Cms.Core.Services.Changes;
using Umbraco.Cms.Core.Webhooks.Events;
using Umbraco.Extensions;

namespace SavoyEdge;

public sealed class SavoyEdgeComposer : IComposer
{
    public void Compose(IUmbracoBuilder builder)
    {
        builder.WebhookEvents()
            .Add<ContentMovedWebhookEvent>()
            .Add<ContentMovedToRecycleBinWebhookEvent>()
            .Add<ContentSortedWebhookEvent>()
            .Add<MediaMovedToRecycleBinWebhookEvent>()
            .Add<PublicAccessEntrySavedWebhookEvent>()
            .Add<PublicAccessEntryDeletedWebhookEvent>();

        builder.AddNotificationHandler<PublicAccessEntryDeletedNotification, ListOpenedPages>();

        builder.Services.AddTransient<WebhookSigner>();
        builder.Services
            .AddHttpClient(Constants.HttpClients.WebhookFiring)
            .AddHttpMessageHandler<WebhookSigner>();

        builder.UrlProviders().Insert<PreviewLinks>();
    }
}

/// <summary>Umbraco takes a protected branch out of its query index, and does not put it back when it is opened.</summary>
internal sealed class ListOpenedPages(IContentService contents, DistributedCache cache) : INotificationHandler<PublicAccessEntryDeletedNotification>
{
    public void Handle(PublicAccessEntryDeletedNotification notification) =>
        cache.RefreshContentCache(contents
            .GetByIds(notification.DeletedEntities.Select(entry => entry.ProtectedNodeId))
            .Select(page => new TreeChange<IContent>(page, TreeChangeTypes.RefreshBranch)));
}

/// <summary>Adds X-Webhook-Signature: the HMAC-SHA256 of the raw body, in hex.</summary>
internal sealed class WebhookSigner(IConfiguration configuration, ILogger<WebhookSigner> logger) : DelegatingHandler
{
    private const string Setting = "SavoyEdge:RevalidateSecret";

    protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellation)
    {
        var secret = configuration[Setting];
        if (string.IsNullOrEmpty(secret))
        {
            logger.LogWarning("A webhook goes out unsigned, because {Setting} is not set.", Setting);
        }
        else if (request.Content is not null)
        {
            var body = await request.Content.ReadAsByteArrayAsync(cancellation);
            var signature = HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), body);
            request.Headers.Add("X-Webhook-Signature", Convert.ToHexStringLower(signature));
        }

        return await base.SendAsync(request, cancellation);
    }
}

/// <summary>Links to a draft on the sites, with a JSON Web Token that lasts an hour.</summary>
internal sealed class PreviewLinks(IConfiguration configuration) : IUrlProvider
{
    private string? Site => configuration["SavoyEdge:SiteUrl"];

    private string? Secret => configuration["SavoyEdge:PreviewSecret"];

    // The button asks the first provider that has Umbraco's own alias. Until it is set up, this one stands aside.
    public string Alias => string.IsNullOrEmpty(Site) || string.IsNullOrEmpty(Secret) ? "savoyEdge" : Constants.UrlProviders.Content;

    public UrlInfo? GetUrl(IPublishedContent content, UrlMode mode, string? culture, Uri current) => null;

    public IEnumerable<UrlInfo> GetOtherUrls(int id, Uri current) => [];

    public Task<UrlInfo?> GetPreviewUrlAsync(IContent content, string? culture, string? segment)
    {
        var token = PreviewToken.Sign(Secret!, "savoy-edge-preview", content.Key, culture, TimeSpan.FromHours(1));
        var url = $"{Site!.TrimEnd('/')}/api/preview?token={token}";
        return Task.FromResult<UrlInfo?>(UrlInfo.AsUrl(url, Alias, culture, isExternal: true));
    }
}

internal static class PreviewToken
{
    public static string Sign(string secret, string audience, Guid id, string? culture, TimeSpan lifetime)
    {
        static string Part(object value) => Base64Url.EncodeToString(JsonSerializer.SerializeToUtf8Bytes(value));

        var now = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        // A minute early, because the Worker refuses a token from its future.
        var claims = new { id, culture, aud = audience, iat = now - 60, exp = now + (long)lifetime.TotalSeconds };
        var signed = $"{Part(new { alg = "HS256" })}.{Part(claims)}";
        var signature = HMACSHA256.HashData(Encoding.UTF8.GetBytes(secret), Encoding.UTF8.GetBytes(signed));
        return $"{signed}.{Base64Url.EncodeToString(signature)}";
    }
}
