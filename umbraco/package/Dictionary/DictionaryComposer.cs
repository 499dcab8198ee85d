using Microsoft.AspNetCore.Mvc;
using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.DependencyInjection;
using Umbraco.Cms.Core.Notifications;
using Umbraco.Cms.Core.Webhooks.Events;

namespace SavoyEdge.Dictionary;

public sealed class DictionaryComposer : IComposer
{
    public void Compose(IUmbracoBuilder builder)
    {
        builder.Services.AddSingleton<SiteLabels>();
        builder.Services.Configure<MvcOptions>(mvc => mvc.Filters.Add<DictionaryInDelivery>());
        builder.AddNotificationHandler<DictionaryCacheRefresherNotification, ForgetLabels>();
        builder.AddNotificationHandler<DictionaryItemSavedNotification, LabelWarnings>();
        builder.WebhookEvents()
            .Add<DictionaryItemSavedWebhookEvent>()
            .Add<DictionaryItemDeletedWebhookEvent>();
    }
}
