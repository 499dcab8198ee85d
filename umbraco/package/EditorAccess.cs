using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Umbraco.Cms.Core.Actions;
using Umbraco.Cms.Core.Security.Authorization;
using Umbraco.Cms.Web.Common.Authorization;

namespace SavoyEdge;

/// <summary>Umbraco's own verdict on the signed-in editor: start nodes, permissions and languages.</summary>
public sealed class EditorAccess(IAuthorizationService authorization, IHttpContextAccessor http)
{
    /// <summary>In any language, as in the backoffice, which shows the others read-only.</summary>
    public Task<bool> MayRead(Guid document) => May(ActionBrowse.ActionLetter, document, null);

    public Task<bool> MayEdit(Guid document, string? culture) => May(ActionUpdate.ActionLetter, document, culture);

    public Task<bool> MayPublish(Guid document, string? culture) => May(ActionPublish.ActionLetter, document, culture);

    /// <summary>Without a document, it is the top of the tree.</summary>
    public async Task<bool> May(string action, Guid? document, params string?[]? cultures)
    {
        var resource = ContentPermissionResource.WithKeys(action, document, cultures?.OfType<string>() ?? []);
        var verdict = await authorization.AuthorizeAsync(http.HttpContext!.User, resource, AuthorizationPolicies.ContentPermissionByResource);
        return verdict.Succeeded;
    }
}
