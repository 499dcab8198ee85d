// A real Umbraco for tests and for `npm run start:umbraco`. ../host.ts starts it with its secrets.
using Microsoft.AspNetCore.DataProtection;
using Microsoft.Data.Sqlite;
using SavoyEdge.Host;
using Umbraco.Cms.Api.Management.Services.NewsDashboard;
using Umbraco.Cms.Api.Management.ViewModels.NewsDashboard;
using Umbraco.Cms.Core.DependencyInjection;
using Umbraco.Cms.Core.Media;
using Umbraco.Cms.Infrastructure.BackgroundJobs;
using Umbraco.Cms.Infrastructure.BackgroundJobs.Jobs;
using Umbraco.Extensions;

var builder = WebApplication.CreateBuilder(args);

// The content root is a data folder, so settings and the backoffice's files come from the build.
builder.Configuration
    .AddJsonFile(Path.Combine(AppContext.BaseDirectory, "appsettings.json"))
    .AddEnvironmentVariables();
builder.WebHost.UseStaticWebAssets();

// Umbraco would create the database itself, but only after waiting five seconds for it to appear.
var data = Directory.CreateDirectory(Path.Combine(builder.Environment.ContentRootPath, "umbraco", "Data"));
using (var database = new SqliteConnection($"Data Source={Path.Combine(data.FullName, "Umbraco.sqlite.db")};Pooling=False"))
{
    database.Open();
    new SqliteCommand("PRAGMA journal_mode = WAL", database).ExecuteNonQuery();
}

builder.Services.AddDataProtection().PersistKeysToFileSystem(data.CreateSubdirectory("Keys"));
builder.CreateUmbracoBuilder().AddBackOffice().AddWebsite().AddDeliveryApi().AddComposers().Build();

WriteLockFirst.Install(builder.Services);
builder.Services.AddSingleton<IImageDimensionExtractor, PlainImaging>();
builder.Services.AddSingleton<IImageUrlGenerator, PlainImaging>();

// Housekeeping jobs can hang on SQLite as WriteLockFirst describes, and webhooks then wait ten minutes behind them.
var housekeeping = builder.Services.Where(service => service.ServiceType == typeof(IDistributedBackgroundJob)
    && service.ImplementationType?.Name is not ("WebhookFiring" or "ScheduledPublishingJob"));
foreach (var job in housekeeping.ToList()) builder.Services.Remove(job);

// These two would call umbraco.com.
builder.Services.Remove(builder.Services.Single(service => service.ImplementationType == typeof(ReportSiteJob)));
builder.Services.AddSingleton<INewsDashboardService, NoNews>();

// The setting that hides the package's composers leaves its controllers and its scripts.
if (builder.Configuration.GetValue<bool>("SavoyEdge:Stock"))
{
    builder.Services.AddControllers().ConfigureApplicationPartManager(parts =>
        parts.ApplicationParts.RemoveAll(part => part.Name == "SavoyEdge.Umbraco"));
    builder.Services.Remove(builder.Services.Single(service => service.ImplementationType?.Name == "AppPluginsPackageManifestReader"));
}

var app = builder.Build();
await app.BootUmbracoAsync();
app.UseUmbraco()
    .WithMiddleware(umbraco => umbraco.UseBackOffice())
    .WithEndpoints(umbraco => umbraco.UseBackOfficeEndpoints());

// Before the background jobs start: outside a request, WriteLockFirst does not protect a save from them.
await ApiUser.EnsureAsync(app.Services, app.Configuration);
await app.StartAsync();
Console.WriteLine($"Umbraco is ready at {app.Urls.Single()}");

// Standard input closes when the parent dies, however it dies, so no server is left behind.
_ = Task.Run(() =>
{
    Console.In.ReadToEnd();
    app.Lifetime.StopApplication();
});
await app.WaitForShutdownAsync();

internal sealed class NoNews : INewsDashboardService
{
    public Task<NewsDashboardResponseModel> GetItemsAsync() => Task.FromResult(new NewsDashboardResponseModel { Items = [] });
}
