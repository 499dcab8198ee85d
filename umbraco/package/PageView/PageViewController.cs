using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Umbraco.Cms.Core.PublishedCache;

namespace SavoyEdge.PageView;

/// <summary>A form as it stands, in one language. <c>Parent</c> is given until its first save.</summary>
public sealed record UnsavedForm(Guid Id, Guid? Parent, Guid DocumentType, string Culture, string? Name, JsonObject Values);

/// <summary>Has the Worker render what an editor has not saved. Nothing is written, here or there.</summary>
public sealed class PageViewController(IPublishedContentCache drafts) : SavoyEdgeController
{
    /// <summary>The Worker takes 2 MB of the Delivery API's JSON, which is smaller than the form's.</summary>
    private const int MaxBytes = 8_000_000;

    /// <summary>The Worker's own, from its last 409.</summary>
    private static string expand = "";

    [HttpPost("page-view")]
    [RequestSizeLimit(MaxBytes)]
    public async Task<IActionResult> Render(UnsavedForm form, CancellationToken cancellation)
    {
        var saved = form.Parent ?? form.Id;
        if (!await Access.MayRead(saved)) return Refused();
        if (await drafts.GetByIdAsync(saved, preview: true) is not { } draft)
        {
            throw new WorkerException("Umbraco has no draft of this page. Is it in the recycle bin?");
        }

        var token = PreviewToken.Sign(Worker.Setting("PreviewSecret"), "savoy-edge-unsaved", saved, form.Culture, TimeSpan.FromMinutes(5));
        var converter = ActivatorUtilities.CreateInstance<UnsavedConverter>(HttpContext.RequestServices);

        async Task<HttpResponseMessage> Send()
        {
            using var request = new HttpRequestMessage(HttpMethod.Post, "/api/preview") { Content = converter.Convert(form, draft, expand) };
            request.Headers.Authorization = new AuthenticationHeaderValue("Bearer", token);
            return await Worker.Send(request, cancellation);
        }

        for (var attempt = 1; ; attempt++)
        {
            using var response = await WithOneRetry(Send);
            var status = (int)response.StatusCode;
            if (response.Content.Headers.ContentType?.MediaType != "application/json")
            {
                throw new WorkerException($"{Worker.Site.Authority} answered {status}, and not as Savoy Edge does.");
            }

            if (response.IsSuccessStatusCode) return Content(await response.Content.ReadAsStringAsync(cancellation), "application/json");
            var refusal = await response.Content.ReadFromJsonAsync<JsonObject>(cancellation);
            if (response.StatusCode is not HttpStatusCode.Conflict || attempt > 1)
            {
                throw new WorkerException(refusal?["error"]?.ToString() ?? $"The sites answered {status}.");
            }

            expand = refusal?["expand"]?.ToString() ?? "";
        }
    }

    /// <summary>A pause in typing is long enough for the Worker to close the connection just as it is used again.</summary>
    private static async Task<HttpResponseMessage> WithOneRetry(Func<Task<HttpResponseMessage>> send)
    {
        try
        {
            return await send();
        }
        catch (WorkerException)
        {
            return await send();
        }
    }
}
