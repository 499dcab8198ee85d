using Umbraco.Cms.Core;
using Umbraco.Cms.Core.Models;
using Umbraco.Cms.Core.Models.Membership;
using Umbraco.Cms.Core.Security;
using Umbraco.Cms.Core.Services;

namespace SavoyEdge.Host;

/// <summary>The user that `savoy-edge cms` signs in as. A team makes its own in the backoffice.</summary>
internal static class ApiUser
{
    private const string Email = "savoy-edge@example.com";

    public static async Task EnsureAsync(IServiceProvider services, IConfiguration configuration)
    {
        var clientId = configuration.GetRequiredSection("SavoyEdge:ClientId").Value!;
        var secret = configuration.GetRequiredSection("SavoyEdge:ClientSecret").Value!;

        using var scope = services.CreateScope();
        var credentials = scope.ServiceProvider.GetRequiredService<IBackOfficeUserClientCredentialsManager>();
        if (await credentials.FindUserAsync(clientId) is not null) return;

        var users = scope.ServiceProvider.GetRequiredService<IUserService>();
        var user = users.GetByEmail(Email) ?? await CreateAsync(users);
        var saved = await credentials.SaveAsync(user.Key, clientId, secret);
        if (!saved.Success) throw new InvalidOperationException($"The API user got no secret: {saved.Result}.");
    }

    private static async Task<IUser> CreateAsync(IUserService users)
    {
        var model = new UserCreateModel
        {
            Name = "Savoy Edge",
            UserName = Email,
            Email = Email,
            Kind = UserKind.Api,
            UserGroupKeys = new HashSet<Guid> { Constants.Security.AdminGroupKey },
        };
        var created = await users.CreateAsync(Constants.Security.SuperUserKey, model, approveUser: true);
        return created.Result.CreatedUser ?? throw new InvalidOperationException($"The API user was not created: {created.Status}.");
    }
}
