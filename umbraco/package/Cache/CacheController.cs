using System.Text.Json.Nodes;
using Microsoft.AspNetCore.Mvc;
using Umbraco.Cms.Core.Actions;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Services;

namespace SavoyEdge.Cache;

/// <summary>What the Cache &amp; Purge dashboard shows. client/cache/answers.ts describes it.</summary>
public sealed class CacheController(IEntityService entities) : SavoyEdgeController
{
    private const int ChangesShown = 20;

    private readonly Dictionary<Guid, bool> _readable = [];

    [HttpGet("cache")]
    public async Task<IActionResult> Overview(CancellationToken cancellation)
    {
        var seesAll = await Access.May(ActionBrowse.ActionLetter, null);
        // The log is of all hotels, and little of it may be this editor's.
        var asked = Worker.Get($"/api/cache/status?changes={(seesAll ? ChangesShown : 200)}", cancellation);
        var all = await Hotel.All(Worker, cancellation);
        var status = await asked;

        List<Hotel> hotels = [];
        List<string> purgeable = [];
        foreach (var hotel in all)
        {
            if (!await Access.May(ActionBrowse.ActionLetter, hotel.Root)) continue;
            hotels.Add(hotel);
            if (await PurgeController.MayPurge(Access, hotel)) purgeable.Add(hotel.Key);
        }

        async Task<bool> Sees(JsonNode subject)
        {
            if (Guid.TryParse((string?)subject["id"], out var id) && entities.Get(id, UmbracoObjectTypes.Document) is { Trashed: false }) return await MayRead(id);
            // What has been deleted, and a purge, go by their hotel. A file has none.
            var site = (string?)subject["site"];
            if (all.Any(hotel => hotel.Key == site)) return hotels.Any(hotel => hotel.Key == site);
            return seesAll || (site, (string?)subject["name"]) is (null, "Everything");
        }

        List<object> changes = [];
        foreach (var change in status["changes"]!.AsArray())
        {
            var subjects = change!["subjects"]!.AsArray();
            List<JsonNode> seen = [];
            foreach (var subject in subjects) if (await Sees(subject!)) seen.Add(subject!);
            if (seen.Count == 0) continue;
            changes.Add(new
            {
                id = change["id"],
                cause = change["cause"],
                heardAt = change["heardAt"],
                liveAfterMs = change["liveAfterMs"],
                state = change["state"],
                subjects = seen,
                more = seesAll ? (int)change["subjectCount"]! - subjects.Count : 0,
            });
            if (changes.Count == ChangesShown) break;
        }

        return Ok(new
        {
            hotels = hotels.Select(hotel => new { hotel.Key, hotel.Name, mayPurge = purgeable.Contains(hotel.Key) }),
            mayPurgeAll = await PurgeController.MayPurgeAll(Access, all),
            // They name pages of any hotel.
            problems = seesAll ? status["problems"] : new JsonArray(),
            hasProblems = status["problems"]!.AsArray().Count > 0,
            changes,
        });
    }

    [HttpGet("cache/notices")]
    public async Task<IActionResult> Notices(string hotel, CancellationToken cancellation)
    {
        var asked = (await Hotel.All(Worker, cancellation)).Find(each => each.Key == hotel);
        if (asked is null || !await Access.May(ActionBrowse.ActionLetter, asked.Root)) return Refused();

        var report = await Worker.Get($"/api/cache/notices?site={Uri.EscapeDataString(asked.Key)}", cancellation);
        List<JsonNode> notices = [];
        foreach (var notice in report["notices"]!.AsArray())
        {
            // A page may list another hotel's, or be hidden from this editor.
            if (!Guid.TryParse((string?)notice!["item"], out var item) || await MayRead(item)) notices.Add(notice);
        }

        return Ok(new { pages = report["pages"], pending = report["pending"], notices });
    }

    private async Task<bool> MayRead(Guid document) =>
        _readable.TryGetValue(document, out var known) ? known : _readable[document] = await Access.MayRead(document);
}
