using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace SavoyEdge.PageView;

/// <summary>
/// Converting a file that was dropped into a field moves it to the media library, and the real save would then
/// miss it. So such files are left out, and show once they are saved.
/// </summary>
internal static partial class PendingUploads
{
    public static JsonNode? Without(JsonNode? value) => value switch
    {
        JsonObject upload when upload["temporaryFileId"] is not null => null,
        JsonObject members => new JsonObject(members.Select(member => KeyValuePair.Create(member.Key, Without(member.Value)))),
        JsonArray entries => new JsonArray([.. entries.Select(Without)]),
        JsonValue text when text.TryGetValue<string>(out var markup) => PastedPicture().Replace(markup, ""),
        _ => value?.DeepClone(),
    };

    [GeneratedRegex("""<img\b(?:[^>"]|"[^"]*")*?\bdata-tmpimg\b(?:[^>"]|"[^"]*")*>""", RegexOptions.NonBacktracking)]
    private static partial Regex PastedPicture();
}
