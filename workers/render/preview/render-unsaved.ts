// The page view's request: a document that is not saved comes in, and its page goes back. Nothing is kept.
import * as v from 'valibot';
import { ItemSchema, type Item } from '#src/cms/answers.ts';
import { expandFor } from '#src/cms/content-types.ts';
import { parseWithLocalMedia } from '#src/cms/media-addresses.ts';
import { MODULE_TYPES } from '#src/content-model/module-types.ts';
import { PAGE_TYPES } from '#src/content-model/page-types.ts';
import { sharedRoot, siteRoot } from '#src/content-model/roots.ts';
import { whereOf } from '#src/content-model/where.ts';
import { readLimited } from '#src/limited-body.ts';
import { errorsFirst, type Notice } from '#src/notices/notice.ts';
import type { PlacedNotice, Rendering, UnsavedDocument } from '#src/page-view/protocol.ts';
import { originOf } from '#src/sites/addresses.ts';
import { mediaBasesOf } from '#workers/runtime/settings.ts';
import type { Visit } from '#workers/runtime/visit.ts';
import { astroRenderer } from '../astro-renderer.ts';
import { render } from '../renderer.ts';
import { findDraft, loadDraft } from './draft.ts';
import { editablesOn } from './editables.ts';
import { backofficeOrigins } from './framing.ts';
import { previewLink, type Draft } from './preview-link.ts';
import { UnsavedClient } from './unsaved-client.ts';

const MAX_MEGABYTES = 2;
const EXPAND = expandFor([...PAGE_TYPES, siteRoot, sharedRoot], MODULE_TYPES) ?? '';

/** These may quote what was typed, and would be logged again for every key that is pressed. */
const ABOUT_CONTENT = /^(content|module)\./;

const UnsavedSchema = v.object({
  ...v.pick(ItemSchema, ['id', 'contentType', 'name', 'properties']).entries,
  expand: v.string(),
});

const refuse = (status: number, error: string, more?: object): Response =>
  Response.json({ error, ...more }, { status });

/** `draft` is the document, or its parent while it has never been saved. */
export async function renderUnsaved(visit: Visit, draft: Draft, secret: string): Promise<Response> {
  const { settings, hosting } = visit;
  const unsaved = await unsavedIn(visit);
  if (unsaved instanceof Response) return unsaved;
  const saved = await findDraft(visit, draft);
  if (!saved)
    return refuse(
      404,
      `No hotel has this page in ${draft.culture}, or it is behind Public Access.`,
    );

  const item = itemOf(unsaved, saved.item);
  const quiet: Visit = {
    ...visit,
    log: (level, event, fields) => ABOUT_CONTENT.test(event) || visit.log(level, event, fields),
  };
  const renderer = astroRenderer(visit.env, visit.ctx, quiet.log);
  const cms = new UnsavedClient(renderer.connection, item);
  const shown = await loadDraft(quiet, { item, place: saved.place }, cms, true);
  const { body, degraded } = await render(shown, renderer);
  if (degraded) return refuse(503, 'The page could not be made. The Worker’s log says why.');

  const html = new TextDecoder().decode(body);
  const { id: page, notices = [] } = shown.view.page;
  // Until it is saved in this language, a page has no address that could be wrong.
  const addressed = saved.item.id === item.id && saved.item.name !== '';
  return Response.json({
    link: await previewLink(originOf(saved.place.site, hosting), draft, secret),
    backoffices: backofficeOrigins(settings),
    html,
    page,
    editables: editablesOn(html, [...cms.documents.values()]),
    notices: errorsFirst(notices)
      .filter(({ code }) => addressed || !/^site\.\w+(Home|Address)$/.test(code))
      .map((notice) => placed(notice, item.id)),
  } satisfies Rendering);
}

async function unsavedIn({ request, settings }: Visit): Promise<UnsavedDocument | Response> {
  const bytes = await readLimited(request, MAX_MEGABYTES * 1_000_000);
  if (!bytes) return refuse(413, `The page view takes up to ${MAX_MEGABYTES} MB of content.`);
  let json: unknown;
  try {
    json = parseWithLocalMedia(new TextDecoder().decode(bytes), mediaBasesOf(settings));
  } catch {
    return refuse(400, 'The body is not JSON.');
  }
  const parsed = v.safeParse(UnsavedSchema, json, { abortEarly: true });
  if (!parsed.success)
    return refuse(400, `The body is wrong at ${v.getDotPath(parsed.issues[0]) ?? 'its root'}.`);
  // Only the Worker knows what its modules need, so the CMS learns it from this refusal.
  if (parsed.output.expand !== EXPAND)
    return refuse(409, 'Make the properties again, with this expand.', { expand: EXPAND });
  return parsed.output;
}

function itemOf({ id, contentType, name, properties }: UnsavedDocument, saved: Item): Item {
  if (id === saved.id) return { ...saved, name, properties };
  const route = { ...saved.route, path: `/preview-${id}/` };
  return { ...saved, id, contentType, name, properties, route, cultures: {} };
}

function placed(notice: Notice, id: string): PlacedNotice {
  const { code, severity, message, item = id, block, innerBlocks = [], property } = notice;
  const blocks = block ? [block, ...innerBlocks] : innerBlocks;
  return { code, severity, message, where: whereOf(notice), target: { item, blocks, property } };
}
