// Drop this file into an Umbraco project, and set SavoyEdge:RevalidateSecret to the Worker's
// REVALIDATE_SECRET. It signs webhooks, and offers the events that Umbraco leaves off.
using System.Security.Cryptography;
using System.Text;
using Umbraco.Cms.Core;
using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.DependencyInjection;
using Umbraco.Cms.Core.Webhooks.Events;

namespace SavoyEdge;

public sealed class SavoyEdgeComposer : IComposer
{
    public void Compose(IUmbracoBuilder builder)
    {
        builder.WebhookEvents()
            .Add<ContentMovedWebhookEvent>()
            .Add<ContentMovedToRecycleBinWebhookEvent>()
            .Add<ContentSortedWebhookEvent>()
            .Add<MediaMovedToRecycleBinWebhookEvent>();

        builder.Services.AddTransient<WebhookSigner>();
        builder.Services
            .AddHttpClient(Constants.HttpClients.WebhookFiring)
            .AddHttpMessageHandler<WebhookSigner>();
    }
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
