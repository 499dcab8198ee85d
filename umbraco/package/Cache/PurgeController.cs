using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Umbraco.Cms.Core.Actions;

namespace SavoyEdge.Cache;

/// <summary>An editor may purge what they may publish.</summary>
public sealed class PurgeController(ILogger<PurgeController> logger) : SavoyEdgeController
{
    /// <summary>In those of its languages that the editor has.</summary>
    [HttpPost("cache/purge/page/{id:guid}")]
    public async Task<IActionResult> Page(Guid id, CancellationToken cancellation)
    {
        if (!await Access.MayPublish(id, null)) return Refused();
        var versions = (await Worker.Get($"/api/cache/status?item={id}", cancellation))["versions"]!.AsArray();
        var pages = versions.Where(version => version!["url"] is not null).ToList();
        if (pages.Count == 0) return Failure(StatusCodes.Status409Conflict, "No site shows this as a page, so there is nothing to purge.");

        List<string> urls = [];
        foreach (var page in pages)
        {
            if (await Access.MayPublish(id, (string)page!["culture"]!)) urls.Add((string)page["url"]!);
        }

        return urls.Count > 0 ? await Purge($"the page {id}", new { urls }, cancellation) : Refused();
    }

    [HttpPost("cache/purge/hotel/{key}")]
    public async Task<IActionResult> OneHotel(string key, CancellationToken cancellation)
    {
        var hotel = (await Hotel.All(Worker, cancellation)).Find(each => each.Key == key);
        return hotel is not null && await MayPurge(Access, hotel) ? await Purge(hotel.Name, new { site = hotel.Key }, cancellation) : Refused();
    }

    [HttpPost("cache/purge/all")]
    public async Task<IActionResult> Everything(CancellationToken cancellation) =>
        await MayPurgeAll(Access, await Hotel.All(Worker, cancellation)) ? await Purge("everything", new { all = true }, cancellation) : Refused();

    internal static Task<bool> MayPurge(EditorAccess access, Hotel hotel) => access.May(ActionPublish.ActionLetter, hotel.Root, hotel.Cultures);

    internal static async Task<bool> MayPurgeAll(EditorAccess access, List<Hotel> hotels)
    {
        if (!await access.May(ActionPublish.ActionLetter, null)) return false;
        foreach (var hotel in hotels) if (!await MayPurge(access, hotel)) return false;
        return true;
    }

    private async Task<IActionResult> Purge(string what, object order, CancellationToken cancellation)
    {
        var answer = await Worker.Post("/api/cache/purge", order, cancellation);
        logger.LogInformation("{Editor} purged {What}.", User.Identity?.Name, what);
        return Ok(answer);
    }
}
