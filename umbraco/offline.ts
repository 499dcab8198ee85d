// The tools would otherwise try the network.
process.env.ASTRO_TELEMETRY_DISABLED ??= '1';
process.env.WRANGLER_SEND_METRICS ??= 'false';
process.env.CLOUDFLARE_CF_FETCH_ENABLED ??= 'false';
process.env.DOTNET_CLI_TELEMETRY_OPTOUT ??= '1';
