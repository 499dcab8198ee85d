import { ItemListSchema } from '#src/cms/answers.ts';
import { askDelivery } from '#src/cms/delivery.ts';
import { mediaBaseOf, mediaPath } from '#src/cms/media.ts';
import { messageOf } from '#src/log.ts';
import { askSource, isFile } from '#workers/runtime/media-source.ts';
import { cmsConnectionOf, mediaSourceUrl, type Settings } from '#workers/runtime/settings.ts';
import { findingsOf, type Finding } from './report.ts';

const TIMEOUT_MS = 10_000;
const SAMPLED_PAGES = 100;
/** One file may really be missing. */
const TRIED_FILES = 3;

const { ok, warn, fail } = findingsOf('media');

/** Whether the files that pages name are at an address that we know, and can be fetched. */
export async function checkMedia(settings: Settings): Promise<Finding[]> {
  const addresses = await sampledAddresses(settings);
  const unknown = new Map(addresses.map((address) => [mediaBaseOf(address), address]));
  const findings = [...unknown].flatMap(([base, address]) => {
    if (!base) return [];
    const remedy = `Set UMBRACO_CDN_URL to ${base}.`;
    const found = `The CMS keeps files at ${address}, an address that no setting names`;
    return mediaPath(address)
      ? warn(`${found}, so pictures in rich text are left out.`, remedy)
      : fail(`${found}, so they are left out of every page.`, remedy);
  });
  const paths = [...new Set(addresses.flatMap((address) => mediaPath(address) ?? []))];
  const refusals = [];
  for (const path of paths.slice(0, TRIED_FILES)) {
    const refusal = await refusalOf(path, settings);
    if (!refusal) {
      const { origin } = new URL(mediaSourceUrl(settings, path));
      return findings.length > 0 ? findings : [ok(`Files are fetched from ${origin}.`)];
    }
    refusals.push(refusal);
  }
  const remedy =
    'Files come from UMBRACO_MEDIA_URL followed by /media, or else from UMBRACO_CDN_URL, or else from the CMS. Correct or remove the first of these that is set.';
  return [...findings, ...refusals.slice(0, 1).map((refusal) => fail(refusal, remedy))];
}

export async function checkMediaCopy(
  bucket: { list: (options: { limit: number }) => Promise<unknown> } | undefined,
  environment: string,
): Promise<Finding> {
  const name = `savoy-edge-media-${environment}`;
  const remedy = `Run \`npx wrangler r2 bucket create ${name}\`, put { binding = "MEDIA_COPY", bucket_name = "${name}" } in r2_buckets under [env.${environment}] in wrangler.toml, and deploy.`;
  if (!bucket) {
    const loss = 'after a deploy, pictures and files are missing while the CMS is down';
    return warn(`No R2 bucket is bound as MEDIA_COPY, so ${loss}.`, remedy);
  }
  return bucket.list({ limit: 1 }).then(
    () => ok('Files that were served are kept in R2, for when the CMS is down.'),
    (error: unknown) => fail(`The bucket MEDIA_COPY cannot be read: ${messageOf(error)}`, remedy),
  );
}

/** Without their queries, which may be signatures. The CMS's own check reports a failure here. */
async function sampledAddresses(settings: Settings): Promise<string[]> {
  const request = { path: `/content?take=${SAMPLED_PAGES}` };
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const answer = await askDelivery(
    cmsConnectionOf(settings),
    request,
    ItemListSchema,
    signal,
  ).catch(() => undefined);
  const addresses: string[] = [];
  JSON.stringify(answer, (_, node: Record<string, unknown> | null) => {
    if (typeof node?.url === 'string' && (node.mediaType || node.linkType === 'Media'))
      addresses.push(node.url.replace(/[?#].*/s, ''));
    return node;
  });
  return addresses;
}

async function refusalOf(path: string, settings: Settings): Promise<string | undefined> {
  const url = mediaSourceUrl(settings, path).replace(/\?.*/, '');
  try {
    const signal = AbortSignal.timeout(TIMEOUT_MS);
    const response = await askSource(settings, path, { signal });
    await response.body?.cancel();
    if (isFile(response, path)) return undefined;
    return `${url} answered ${response.status} (${response.headers.get('content-type') ?? 'no type'}), and not the file.`;
  } catch {
    return `${url} could not be reached.`;
  }
}
