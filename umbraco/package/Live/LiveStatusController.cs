using Microsoft.AspNetCore.Mvc;

namespace SavoyEdge.Live;

public sealed class LiveStatusController : SavoyEdgeController
{
    [HttpGet("live/{id:guid}")]
    public async Task<IActionResult> Status(Guid id, CancellationToken cancellation) =>
        await Access.MayRead(id) ? Ok(await Worker.Get($"/api/cache/status?item={id}", cancellation)) : Refused();
}
