using System.Globalization;
using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Services;
using Umbraco.Extensions;

namespace SavoyEdge.Live;

/// <summary>client/live/live-status.ts describes each field.</summary>
public sealed record LiveStatus(string State, string? WaitingFor, string? Problem, string? Url, DateTime? PublishedAt, bool HasDraft);

/// <summary>Whether guests get what Umbraco last published, by the Worker's own change log.</summary>
public sealed class LiveStatusController(IContentService contents) : SavoyEdgeController
{
    /// <summary>A database may round a time.</summary>
    private static readonly TimeSpan Rounding = TimeSpan.FromMilliseconds(10);

    [HttpGet("live/{id:guid}")]
    public async Task<IActionResult> Status(Guid id, string? culture, CancellationToken cancellation)
    {
        if (!await Access.MayRead(id) || contents.GetById(id) is not { } content) return Refused();

        var publishedAt = PublishedAt(content, culture);
        var query = $"item={id}";
        if (culture is not null) query += $"&culture={Uri.EscapeDataString(culture)}";
        if (publishedAt is not null) query += $"&since={publishedAt - Rounding:O}";
        var status = await Worker.Get($"/api/cache/status?{query}", cancellation);

        var version = status["versions"]?.AsArray().FirstOrDefault();
        var (state, waitingFor) = ((string)status["state"]!, (string?)status["waitingFor"]);
        // The Worker has looked, but at a server that had yet to hear of the publish.
        if (state is "live" && (publishedAt is null || DateOf(version!) < publishedAt - Rounding)) (state, waitingFor) = ("pending", "comparison");

        var hasDraft = culture is null || !content.ContentType.VariesByCulture() ? content.Edited : content.IsCultureEdited(culture);
        return Ok(new LiveStatus(state, waitingFor, (string?)status["problem"], (string?)version?["url"], publishedAt, hasDraft));
    }

    private static DateTime? PublishedAt(IContent content, string? culture)
    {
        if (!content.Published || content.Trashed) return null;
        var date = culture is null || !content.ContentType.VariesByCulture() ? content.PublishDate : content.GetPublishDate(culture);
        // Umbraco has stored every time as UTC since version 17.
        return date is null ? null : DateTime.SpecifyKind(date.Value, DateTimeKind.Utc);
    }

    private static DateTime DateOf(JsonNode version) => DateTime.Parse(
        (string)version["updateDate"]!, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal | DateTimeStyles.AdjustToUniversal);
}
