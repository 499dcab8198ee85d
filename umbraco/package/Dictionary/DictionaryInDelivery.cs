using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Umbraco.Cms.Core.Models.DeliveryApi;
using Umbraco.Cms.Core.Models.PublishedContent;

namespace SavoyEdge.Dictionary;

/// <summary>Adds the edited labels to the shared root, as src/cms/dictionary.ts expects.</summary>
internal sealed class DictionaryInDelivery(SiteLabels labels, IVariationContextAccessor variation) : IAsyncResultFilter
{
    internal const string SharedRoot = "sharedRoot";
    private const string Property = "dictionaryItems";

    public async Task OnResultExecutionAsync(ResultExecutingContext context, ResultExecutionDelegate next)
    {
        if (context.Result is ObjectResult result && !context.HttpContext.Request.Query.ContainsKey("fields"))
        {
            // Made once, because a lazy list would build its items again for the answer.
            if (result.Value is IEnumerable<IApiContentResponse> many) result.Value = many.ToArray();
            var items = result.Value as IApiContentResponse[] ?? (result.Value is IApiContentResponse one ? [one] : []);
            foreach (var root in items.Where(item => item?.ContentType == SharedRoot))
            {
                root.Properties[Property] = await labels.EditedIn(variation.VariationContext?.Culture);
            }
        }

        await next();
    }
}
