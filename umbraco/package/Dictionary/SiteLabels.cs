using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Umbraco.Cms.Core.Events;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Notifications;
using Umbraco.Cms.Core.Services;

namespace SavoyEdge.Dictionary;

/// <summary>`Edited` is false while the text is the one that `cms push` wrote.</summary>
public sealed record LabelText(string Text, bool Edited);

/// <summary>`Ours` is true below the "Savoy Edge" item. Only those reach the sites.</summary>
public sealed record Label(string Key, bool Ours, bool Pushed, Dictionary<string, LabelText> Texts);

/// <summary>The Dictionary, and which of its texts an editor has written.</summary>
public sealed class SiteLabels(IDictionaryItemService items, IKeyValueService records)
{
    internal const string RootName = "Savoy Edge";
    internal static readonly Guid RootKey = new("5a701000-0000-4000-8000-0000000d1c70");

    /// <summary>Umbraco's key-value table holds each pushed text's hash, and then its placeholders. The 1 is this format's version.</summary>
    private const string RecordPrefix = "SavoyEdge.Label.1:";

    private Lazy<Task<List<Label>>>? _known;

    /// <summary>Every render reads it, so it is kept until the Dictionary changes.</summary>
    public async Task<Dictionary<string, string>> EditedIn(string? culture)
    {
        var known = _known;
        if (known is null || known.Value.IsFaulted) _known = known = new(Read);
        return (await known.Value)
            .Where(label => label.Ours && culture is not null && label.Texts.GetValueOrDefault(culture) is { Edited: true, Text: not "" })
            .ToDictionary(label => label.Key, label => label.Texts[culture!].Text);
    }

    public void Forget() => _known = null;

    public async Task<List<Label>> Read()
    {
        var pushed = records.FindByKeyPrefix(RecordPrefix) ?? new Dictionary<string, string?>();
        var cultures = pushed.Keys.Select(record => record[RecordPrefix.Length..].Split(':', 2)).ToLookup(parts => parts[1], parts => parts[0]);
        var all = (await items.GetDescendantsAsync(null)).ToDictionary(item => item.Key);
        bool IsOurs(IDictionaryItem item) => item.ParentId is { } parent && (parent == RootKey || IsOurs(all[parent]));

        Label LabelOf(IDictionaryItem item)
        {
            var texts = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
            foreach (var translation in item.Translations) texts[translation.LanguageIsoCode] = translation.Value ?? "";
            // To empty a text is an edit too.
            foreach (var culture in cultures[item.Key.ToString()]) texts.TryAdd(culture, "");
            return new Label(item.ItemKey, IsOurs(item), cultures.Contains(item.Key.ToString()), texts.ToDictionary(
                text => text.Key,
                text => new LabelText(text.Value, HashOf(text.Value) != (pushed.GetValueOrDefault(RecordOf(item, text.Key))?.Split(' ')[0] ?? HashOf(""))),
                StringComparer.OrdinalIgnoreCase));
        }

        // In one order, because the Worker compares a hash of them.
        return [.. all.Values.Select(LabelOf).OrderBy(label => label.Key, StringComparer.Ordinal)];
    }

    internal void RecordPushed(IDictionaryItem item, string culture, string text) =>
        records.SetValue(RecordOf(item, culture), string.Join(' ', [HashOf(text), .. PlaceholdersOf(text)]));

    /// <summary>Null for a text that was never pushed.</summary>
    internal string[]? PushedPlaceholders(IDictionaryItem item, string culture) => records.GetValue(RecordOf(item, culture))?.Split(' ')[1..];

    internal static IEnumerable<string> PlaceholdersOf(string text) => Regex.Matches(text, @"\{\w+\}").Select(match => match.Value).Distinct();

    private static string RecordOf(IDictionaryItem item, string culture) => $"{RecordPrefix}{culture.ToLowerInvariant()}:{item.Key}";

    private static string HashOf(string text) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}

/// <summary>Every server of a load-balanced Umbraco gets this notification.</summary>
internal sealed class ForgetLabels(SiteLabels labels) : INotificationHandler<DictionaryCacheRefresherNotification>
{
    public void Handle(DictionaryCacheRefresherNotification notification) => labels.Forget();
}
