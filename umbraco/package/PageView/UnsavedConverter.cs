using System.Net.Http.Json;
using System.Reflection;
using Asp.Versioning;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.Options;
using Umbraco.Cms.Core;
using Umbraco.Cms.Core.DeliveryApi;
using Umbraco.Cms.Core.Models.Editors;
using Umbraco.Cms.Core.Models.PublishedContent;
using Umbraco.Cms.Core.PropertyEditors;
using Umbraco.Cms.Core.PublishedCache;
using Umbraco.Cms.Core.Serialization;

namespace SavoyEdge.PageView;

/// <summary>Takes a form's values through Umbraco's own converters, to what the Delivery API would give after a save.</summary>
internal sealed class UnsavedConverter(
    IPublishedContentTypeCache types,
    PropertyEditorCollection editors,
    IJsonSerializer serializer,
    IVariationContextAccessor variation,
    IHttpContextAccessor http,
    IOptionsMonitor<JsonOptions> json)
{
    /// <summary>The body for the Worker. <paramref name="draft"/> is the saved document, or a new one's parent.</summary>
    public HttpContent Convert(UnsavedForm form, IPublishedContent draft, string expand)
    {
        var type = types.Get(PublishedItemType.Content, form.DocumentType);
        var unsaved = UnsavedContent.Of(draft, type.PropertyTypes
            .Select(property => new UnsavedProperty(property, draft, Stored(property, form)))
            .ToArray());

        // The converters learn what is wanted from the request, so for a while this one passes for the Delivery API's.
        var context = http.HttpContext!;
        var versioning = context.Features.Get<IApiVersioningFeature>()!;
        var version = versioning.RequestedApiVersion;
        var services = context.RequestServices;
        using var scope = services.CreateScope();
        try
        {
            variation.VariationContext = new VariationContext(form.Culture);
            context.Request.Headers.AcceptLanguage = form.Culture;
            context.Request.Headers["Preview"] = "true";
            context.Request.QueryString = QueryString.Create("expand", expand);
            versioning.RequestedApiVersion = new ApiVersion(2, 0);
            context.RequestServices = scope.ServiceProvider;
            var properties = scope.ServiceProvider.GetRequiredService<IOutputExpansionStrategy>().MapContentProperties(unsaved);
            var document = new { form.Id, ContentType = type.Alias, Name = form.Name ?? "", properties, expand };
            var options = json.Get(Constants.JsonOptionsNames.DeliveryApi).JsonSerializerOptions;
            return new StringContent(System.Text.Json.JsonSerializer.Serialize(document, options), null, "application/json");
        }
        finally
        {
            context.RequestServices = services;
            versioning.RequestedApiVersion = version;
        }
    }

    /// <summary>The value as a save would store it.</summary>
    private object? Stored(IPublishedPropertyType property, UnsavedForm form)
    {
        var typed = PendingUploads.Without(form.Values[property.Alias]);
        if (typed is null || !editors.TryGet(property.EditorAlias, out var editor)) return null;
        var configuration = property.DataType.ConfigurationObject;
        var data = new ContentPropertyData(serializer.Deserialize<object>(typed.ToJsonString()), configuration);
        return editor.GetValueEditor(configuration).FromEditor(data, null);
    }
}

/// <summary>A draft with other properties. A proxy, because the interface differs between Umbraco's versions.</summary>
internal class UnsavedContent : DispatchProxy
{
    private IPublishedContent draft = null!;
    private IPublishedProperty[] properties = [];

    public static IPublishedContent Of(IPublishedContent draft, IPublishedProperty[] properties)
    {
        var content = Create<IPublishedContent, UnsavedContent>();
        var proxy = (UnsavedContent)content;
        (proxy.draft, proxy.properties) = (draft, properties);
        return content;
    }

    protected override object? Invoke(MethodInfo? method, object?[]? arguments) =>
        method!.Name == $"get_{nameof(IPublishedElement.Properties)}" ? properties : method.Invoke(draft, arguments);
}

/// <summary>Converted at cache level None, so that nothing unsaved enters a cache that guests are served from.</summary>
internal sealed class UnsavedProperty(IPublishedPropertyType type, IPublishedElement owner, object? stored) : IPublishedProperty
{
    private readonly object? intermediate = type.ConvertSourceToInter(owner, stored, preview: true);

    public IPublishedPropertyType PropertyType => type;

    public string Alias => type.Alias;

    public bool HasValue(string? culture = null, string? segment = null) =>
        type.IsValue(stored, PropertyValueLevel.Source) ?? type.IsValue(intermediate, PropertyValueLevel.Inter) ?? true;

    public object? GetSourceValue(string? culture = null, string? segment = null) => stored;

    public object? GetValue(string? culture = null, string? segment = null) =>
        type.ConvertInterToObject(owner, PropertyCacheLevel.None, intermediate, preview: true);

    public object? GetDeliveryApiValue(bool expanding, string? culture = null, string? segment = null) =>
        type.ConvertInterToDeliveryApiObject(owner, PropertyCacheLevel.None, intermediate, preview: true, expanding);
}
