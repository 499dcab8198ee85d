import { ItemListSchema, ItemSchema, type Item } from '#src/cms/answers.ts';
import { askDelivery, type CmsConnection, type DeliveryRequest } from '#src/cms/delivery.ts';
import { CmsError } from '#src/cms/errors.ts';
import { defaultLocaleOf } from '#src/sites/addresses.ts';
import type { Site } from '#src/sites/site.ts';
import { SHARED_ROOT, SITES } from '#src/sites/sites.ts';
import { siteRoot } from '#src/content-model/roots.ts';
import { checkTypes, type Declared } from './check-types.ts';
import { findingsOf, type Finding } from './report.ts';

const TIMEOUT_MS = 10_000;
/** Of each site, for the comparison of content types. */
const SAMPLED_PAGES = 100;

const cms = findingsOf('CMS');
const roots = findingsOf('roots');

/** Asks the Delivery API as a render would, so a private CMS is checked from where it is used. */
export async function checkCms(
  connection: CmsConnection,
  declared: Declared,
  sites: readonly Site[] = SITES,
): Promise<Finding[]> {
  const { origin } = new URL(connection.url);
  try {
    await list(connection, { path: '/content?take=1' });
    const key = await checkKey(connection);
    const results = await Promise.all(sites.map((site) => checkSite(connection, site)));
    const shared = await readRoot(connection, SHARED_ROOT);
    const problems = results.flatMap((result) => result.problems);
    const items = results.flatMap((result) => result.items);
    if (typeof shared === 'object') items.push(shared);
    else {
      const remedy = 'Publish it, or correct SHARED_ROOT in src/sites/sites.ts.';
      problems.push(roots.warn(`The shared root "${SHARED_ROOT}" is not published.`, remedy));
    }
    const allFound = roots.ok(`All ${sites.length} sites are published in each of their cultures.`);
    return [
      key ?? cms.ok(`${origin} answers the Delivery API.`),
      ...(problems.length > 0 ? problems : [allFound]),
      ...checkTypes(items, declared),
    ];
  } catch (error) {
    if (!(error instanceof CmsError)) throw error;
    return [cmsFailure(error, origin)];
  }
}

function cmsFailure({ kind, message }: CmsError, origin: string): Finding {
  const access = 'Behind Access, check CF_ACCESS_CLIENT_ID and CF_ACCESS_CLIENT_SECRET.';
  if (kind === 'unauthorised') {
    const remedy = 'Switch on the Delivery API, and set UMBRACO_API_KEY to its ApiKey.';
    return cms.fail(
      `${origin} refused the key, or its Delivery API is off.`,
      `${remedy} ${access}`,
    );
  }
  return kind === 'outage'
    ? cms.fail(
        `${origin}: ${message}`,
        'Check UMBRACO_API_URL, that Umbraco is up, and any tunnel.',
      )
    : cms.fail(
        `${origin}: ${message}`,
        `UMBRACO_API_URL must be Umbraco’s base address. ${access}`,
      );
}

/** A public Delivery API ignores a wrong key, except when it is asked for a draft. */
async function checkKey(connection: CmsConnection): Promise<Finding | undefined> {
  try {
    if (connection.apiKey) await list(connection, { path: '/content?take=1', preview: true });
    return undefined;
  } catch (error) {
    if (!(error instanceof CmsError) || error.kind !== 'unauthorised') throw error;
    return cms.fail(
      'The CMS serves published pages, but refused the key, so previews fail.',
      'Set UMBRACO_API_KEY to Umbraco:CMS:DeliveryApi:ApiKey.',
    );
  }
}

async function checkSite(
  connection: CmsConnection,
  site: Site,
): Promise<{ problems: Finding[]; items: Item[] }> {
  const { key, root: startItem, locales } = site;
  const read = await Promise.all(
    locales.map(({ culture }) => readRoot(connection, startItem, culture)),
  );
  const root =
    read.find((answer) => typeof answer === 'object') ?? (await readRoot(connection, startItem));
  if (root === 'no such root' || (root !== 'unpublished' && root.contentType !== siteRoot.alias)) {
    const found = `${key}: the CMS has no published ${siteRoot.alias} "${startItem}".`;
    const remedy = 'Publish that node, or put its GUID in `root` in src/sites/sites.ts.';
    return { problems: [roots[site.unlisted ? 'warn' : 'fail'](found, remedy)], items: [] };
  }
  const known = root === 'unpublished' ? [] : Object.keys(root.cultures);
  const problems = locales
    .filter((_, index) => typeof read[index] !== 'object')
    .map(({ culture }) =>
      roots.fail(
        `${key} has nothing in the culture "${culture}". The CMS has it in: ${known.join(', ') || 'none'}.`,
        'Publish the root in that language, or give Umbraco’s exact ISO code as `culture` in src/sites/sites.ts.',
      ),
    );
  if (root === 'unpublished' || problems.length > 0) return { problems, items: [] };

  const { culture } = defaultLocaleOf(site);
  const pages = await list(connection, {
    path: `/content?take=${SAMPLED_PAGES}`,
    culture,
    startItem,
  });
  if (pages.length === 0) {
    const remedy =
      'Publish its pages, or rebuild DeliveryApiContentIndex under Examine Management.';
    problems.push(roots.fail(`${key}: the CMS lists no page under its root.`, remedy));
  }
  return { problems, items: [root, ...pages] };
}

async function readRoot(
  connection: CmsConnection,
  startItem: string,
  culture?: string,
): Promise<Item | 'unpublished' | 'no such root'> {
  const request = { path: '/content/item/', startItem, culture };
  try {
    const answer = await askDelivery(connection, request, ItemSchema, deadline());
    return answer.kind === 'found' ? answer.value : 'unpublished';
  } catch (error) {
    if (error instanceof CmsError && error.kind === 'start-item') return 'no such root';
    throw error;
  }
}

async function list(connection: CmsConnection, request: DeliveryRequest): Promise<Item[]> {
  const answer = await askDelivery(connection, request, ItemListSchema, deadline());
  if (answer.kind === 'found') return answer.value.items;
  throw new CmsError('invalid', 'There is no Delivery API at this address.');
}

function deadline(): AbortSignal {
  return AbortSignal.timeout(TIMEOUT_MS);
}
