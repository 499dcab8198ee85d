using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.Filters;
using Umbraco.Cms.Api.Management.Controllers;
using Umbraco.Cms.Api.Management.Routing;
using Umbraco.Cms.Web.Common.Authorization;

namespace SavoyEdge;

/// <summary>
/// Answers under /umbraco/management/api/v1/savoy-edge, to users of the Content section.
/// Each action must still ask <see cref="EditorAccess"/> about the document that it is given.
/// </summary>
[VersionedApiBackOfficeRoute("savoy-edge")]
[Authorize(Policy = AuthorizationPolicies.SectionAccessContent)]
[ApiExplorerSettings(IgnoreApi = true)]
[ExplainWorkerFailure]
public abstract class SavoyEdgeController : ManagementApiControllerBase
{
    protected EditorAccess Access => HttpContext.RequestServices.GetRequiredService<EditorAccess>();

    protected WorkerClient Worker => HttpContext.RequestServices.GetRequiredService<WorkerClient>();

    protected static ObjectResult Refused() => Failure(StatusCodes.Status403Forbidden, "You do not have access to this content.");

    /// <summary>The backoffice drops the title of a 403 or a 404, and shows any other.</summary>
    protected internal static ObjectResult Failure(int status, string title) =>
        new(new ProblemDetails { Type = "Error", Status = status, Title = title }) { StatusCode = status };
}

/// <summary>424 and not 502, whose body a proxy may replace with its own page.</summary>
internal sealed class ExplainWorkerFailureAttribute : ExceptionFilterAttribute
{
    public override void OnException(ExceptionContext context)
    {
        if (context.Exception is not WorkerException error) return;
        context.Result = SavoyEdgeController.Failure(StatusCodes.Status424FailedDependency, error.Message);
        context.ExceptionHandled = true;
    }
}
