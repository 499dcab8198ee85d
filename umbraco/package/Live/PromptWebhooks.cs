using System.Text;
using System.Threading.Channels;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Hosting;
using Umbraco.Cms.Core;
using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.DependencyInjection;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Serialization;
using Umbraco.Cms.Core.Services;

namespace SavoyEdge.Live;

public sealed class PromptWebhooksComposer : IComposer
{
    public void Compose(IUmbracoBuilder builder)
    {
        var stock = builder.Services.Last(service => service.ServiceType == typeof(IWebhookFiringService));
        builder.Services.AddSingleton(services => ActivatorUtilities.CreateInstance<PromptWebhooks>(services,
            stock.ImplementationInstance
            ?? stock.ImplementationFactory?.Invoke(services)
            ?? ActivatorUtilities.CreateInstance(services, stock.ImplementationType!)));
        builder.Services.AddSingleton<IWebhookFiringService>(services => services.GetRequiredService<PromptWebhooks>());
        builder.Services.AddHostedService(services => services.GetRequiredService<PromptWebhooks>());
    }
}

/// <summary>
/// Sends a Worker's webhooks at once, in place of Umbraco's queue, which waits for up to 15 seconds.
/// Sent by both, each would cost the Worker two purges. One that fails joins the queue after all.
/// </summary>
internal sealed class PromptWebhooks(
    IWebhookFiringService queue,
    IWebhookJsonSerializer serializer,
    IHttpClientFactory clients,
    IHttpContextAccessor http,
    ILogger<PromptWebhooks> logger) : BackgroundService, IWebhookFiringService
{
    private const string Route = "/api/webhooks/umbraco";
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(5);

    private sealed record Hook(IWebhook Webhook, string Event, object? Payload, string Body);

    private readonly Channel<Hook> _waiting = Channel.CreateUnbounded<Hook>();

    public Task FireAsync(IWebhook webhook, string eventAlias, object? payload, CancellationToken cancellationToken)
    {
        if (!Uri.TryCreate(webhook.Url, UriKind.Absolute, out var url) || url.AbsolutePath != Route)
        {
            return queue.FireAsync(webhook, eventAlias, payload, cancellationToken);
        }

        var hook = new Hook(webhook, eventAlias, payload, serializer.Serialize(payload));
        Task Add() => _waiting.Writer.WriteAsync(hook, CancellationToken.None).AsTask();
        try
        {
            // By then Umbraco has refreshed the caches that the Worker is about to read.
            if (http.HttpContext?.Response is not { HasStarted: false } response) return Add();
            response.OnCompleted(Add);
            return Task.CompletedTask;
        }
        catch (ObjectDisposedException)
        {
            // Work in the background, such as publishing a branch, has outlived its request.
            return Add();
        }
    }

    protected override async Task ExecuteAsync(CancellationToken stopping)
    {
        while (await _waiting.Reader.WaitToReadAsync(stopping))
        {
            List<Hook> hooks = [];
            while (_waiting.Reader.TryRead(out var hook)) hooks.Add(hook);
            await Task.WhenAll(hooks.GroupBy(hook => hook.Webhook.Key).Select(own => Deliver(own, stopping)));
        }
    }

    private async Task Deliver(IEnumerable<Hook> hooks, CancellationToken stopping)
    {
        var answering = true;
        // The Worker reads the whole Dictionary, whichever item has changed.
        foreach (var hook in hooks.DistinctBy(hook => hook.Event.StartsWith("dictionary") ? (object)hook.Event : hook))
        {
            answering = answering && await Send(hook, stopping);
            if (answering) continue;
            try
            {
                await queue.FireAsync(hook.Webhook, hook.Event, hook.Payload, CancellationToken.None);
            }
            catch (Exception error)
            {
                logger.LogError(error, "{Event} could not be queued for {Url}. The Worker's next comparison finds the change.", hook.Event, hook.Webhook.Url);
            }
        }
    }

    private async Task<bool> Send(Hook hook, CancellationToken stopping)
    {
        try
        {
            using var deadline = CancellationTokenSource.CreateLinkedTokenSource(stopping);
            deadline.CancelAfter(Patience);
            using var request = new HttpRequestMessage(HttpMethod.Post, hook.Webhook.Url);
            request.Content = new StringContent(hook.Body, Encoding.UTF8, "application/json");
            request.Headers.Add("Umb-Webhook-Event", hook.Event);
            request.Headers.Add("Umb-Webhook-RetryCount", "0");
            foreach (var (name, value) in hook.Webhook.Headers) request.Headers.TryAddWithoutValidation(name, value);
            // Umbraco's own client, to which the composer adds the signature.
            using var response = await clients.CreateClient(Constants.HttpClients.WebhookFiring).SendAsync(request, deadline.Token);
            response.EnsureSuccessStatusCode();
            return true;
        }
        catch (Exception error)
        {
            logger.LogWarning("{Event} joins Umbraco's queue, because {Url} did not take it: {Problem}", hook.Event, hook.Webhook.Url, error.Message);
            return false;
        }
    }
}
