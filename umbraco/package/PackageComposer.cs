using Umbraco.Cms.Core.Composing;
using Umbraco.Cms.Core.DependencyInjection;

namespace SavoyEdge;

/// <summary>What the controllers share. SavoyEdgeComposer.cs is compiled in beside it.</summary>
public sealed class PackageComposer : IComposer
{
    public void Compose(IUmbracoBuilder builder)
    {
        // With two, each webhook would get two signatures, and the Worker would refuse it.
        if (builder.TypeLoader.GetTypes<IComposer>().Count(type => type.FullName == typeof(SavoyEdgeComposer).FullName) > 1)
        {
            throw new InvalidOperationException("The SavoyEdge.Umbraco package includes SavoyEdgeComposer.cs. Delete your copy of that file.");
        }

        builder.Services.AddScoped<EditorAccess>();
        builder.Services
            .AddHttpClient<WorkerClient>(http => http.Timeout = TimeSpan.FromSeconds(30))
            // A redirect could lead a secret to another host.
            .ConfigurePrimaryHttpMessageHandler(() => new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false })
            // The live status asks every second.
            .RemoveAllLoggers();
    }
}
