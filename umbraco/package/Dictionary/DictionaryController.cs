using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Scoping;
using Umbraco.Cms.Core.Security;
using Umbraco.Cms.Core.Services;
using Umbraco.Cms.Core.Services.OperationStatus;
using Umbraco.Cms.Web.Common.Authorization;
using Umbraco.Extensions;

namespace SavoyEdge.Dictionary;

/// <summary>For `cms push`. Umbraco's own API would take a request for each label, and cannot tell an edit.</summary>
[Authorize(Policy = AuthorizationPolicies.RequireAdminAccess)]
public sealed class DictionaryController(
    SiteLabels labels,
    IDictionaryItemService items,
    ILanguageService languages,
    ICoreScopeProvider scopes,
    IBackOfficeSecurityAccessor security) : SavoyEdgeController
{
    private Guid UserKey => CurrentUserKey(security);

    [HttpGet("dictionary")]
    public async Task<IActionResult> List() => Ok(await labels.Read());

    /// <summary>Takes texts by key and culture. It leaves an edit alone, even one made since the plan was shown.</summary>
    [HttpPut("dictionary")]
    public async Task<IActionResult> Push(Dictionary<string, Dictionary<string, string>> wanted)
    {
        var installed = (await languages.GetAllAsync()).ToDictionary(language => language.IsoCode, StringComparer.OrdinalIgnoreCase);
        var unknown = wanted.Values.SelectMany(texts => texts.Keys).FirstOrDefault(culture => !installed.ContainsKey(culture));
        if (unknown is not null) return Failure(StatusCodes.Status400BadRequest, $"Umbraco has no language {unknown}.");

        try
        {
            using var scope = scopes.CreateCoreScope();
            var present = (await labels.Read()).ToDictionary(label => label.Key, StringComparer.OrdinalIgnoreCase);
            // Until the scope ends, Umbraco's own look-ups remember that a new item was missing.
            var stored = (await items.GetDescendantsAsync(null)).ToDictionary(item => item.ItemKey, StringComparer.OrdinalIgnoreCase);
            foreach (var (key, texts) in wanted)
            {
                var label = present.GetValueOrDefault(key);
                if (label is { Ours: false }) continue;
                var item = label is null ? new DictionaryItem(await FolderOf(key, stored), key) : stored[key];
                foreach (var (culture, text) in texts)
                {
                    if (label?.Texts.GetValueOrDefault(culture) is { Edited: true } edit && edit.Text != text) continue;
                    item.AddOrUpdateDictionaryValue(installed[culture], text);
                    labels.RecordPushed(item, culture, text);
                }

                await Save(item);
            }

            scope.Complete();
        }
        catch (ArgumentException error)
        {
            return Failure(StatusCodes.Status400BadRequest, error.Message);
        }

        return Ok();
    }

    /// <summary>header.book stands in Savoy Edge, under "header.*".</summary>
    private async Task<Guid> FolderOf(string key, Dictionary<string, IDictionaryItem> stored)
    {
        if (!stored.Values.Any(item => item.Key == SiteLabels.RootKey))
        {
            stored[SiteLabels.RootName] = await Save(new DictionaryItem(SiteLabels.RootName) { Key = SiteLabels.RootKey });
        }

        var name = $"{key.Split('.')[0]}.*";
        if (!stored.ContainsKey(name)) stored[name] = await Save(new DictionaryItem(SiteLabels.RootKey, name));
        return stored[name].Key;
    }

    private async Task<IDictionaryItem> Save(IDictionaryItem item)
    {
        var saved = item.HasIdentity ? await items.UpdateAsync(item, UserKey) : await items.CreateAsync(item, UserKey);
        return saved.Status is DictionaryItemOperationStatus.Success
            ? item
            : throw new ArgumentException($"The Dictionary item \"{item.ItemKey}\" was refused: {saved.Status}.");
    }
}
