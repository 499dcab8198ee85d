using Umbraco.Cms.Core.Events;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Models.Membership;
using Umbraco.Cms.Core.Notifications;
using Umbraco.Cms.Core.Security;
using Umbraco.Cms.Core.Services;
using Umbraco.Extensions;

namespace SavoyEdge.Dictionary;

/// <summary>Tells an editor when the label that they have saved will not reach guests as they expect.</summary>
internal sealed class LabelWarnings(SiteLabels labels, IContentService contents, IBackOfficeSecurityAccessor security)
    : INotificationHandler<DictionaryItemSavedNotification>
{
    public void Handle(DictionaryItemSavedNotification notification)
    {
        var user = security.BackOfficeSecurity?.CurrentUser;
        if (user?.Kind is not UserKind.Default) return;
        void Warn(string en, string pt) =>
            notification.Messages.Add(new EventMessage(SiteLabels.RootName, user.Language?.StartsWith("pt") is true ? pt : en, EventMessageType.Warning));

        foreach (var item in notification.SavedEntities)
        {
            var shared = new Lazy<IContent?>(() =>
                contents.GetRootContent().FirstOrDefault(root => root.ContentType.Alias == DictionaryInDelivery.SharedRoot && root.Published));
            foreach (var (culture, text) in item.Translations.Select(each => (each.LanguageIsoCode, each.Value ?? "")))
            {
                if (labels.PushedPlaceholders(item, culture) is not { } filled) continue;
                foreach (var unknown in SiteLabels.PlaceholdersOf(text).Except(filled))
                {
                    var known = filled.Length > 0 ? string.Join(" ", filled) : "–";
                    Warn($"The site does not fill in {unknown}, so guests see it as typed. This label has: {known}",
                        $"O site não preenche {unknown}, e os hóspedes veem-no tal como está. Este texto tem: {known}");
                }

                if (shared.Value?.IsCulturePublished(culture) is not true)
                {
                    Warn($"The Dictionary reaches the sites in {culture} only once Shared content is published in that language.",
                        $"O Dicionário só chega aos sites em {culture} depois de o conteúdo partilhado ser publicado nesse idioma.");
                }
            }
        }
    }
}
