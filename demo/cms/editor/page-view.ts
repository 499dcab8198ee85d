// The demo's side of the page view, which Umbraco's package has in C#.
import { join } from 'node:path';
import { itemOf } from '../delivery/items.ts';
import { selectionOf } from '../delivery/selection.ts';
import type { Store } from '../store/store.ts';
import type { Opened } from './editor-page.ts';
import { editedProperties, type Form } from './text-fields.ts';

/** esbuild is loaded late: most uses of the CMS never open its editor. */
export async function pageViewScript(): Promise<string> {
  const { build } = await import('esbuild');
  const { outputFiles } = await build({
    entryPoints: [join(import.meta.dirname, 'browser-script.ts')],
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** The Worker's answer to what the form holds. Nothing is saved. */
export async function renderForm(opened: Opened, form: Form, store: Store): Promise<Response> {
  const { page, culture, draft } = opened;
  const { renderUnsaved } = store.options;
  if (!renderUnsaved) return Response.json({ error: 'Preview is not set up.' }, { status: 503 });
  const version = {
    ...draft,
    name: form.name ?? draft.name,
    properties: editedProperties(draft, form, store),
  };
  const send = (expand: string): Promise<Response> => {
    const selection = selectionOf(new URLSearchParams({ expand }));
    const item = itemOf(page, { store, culture, preview: true }, selection, true, version);
    return renderUnsaved(page.id, culture, { ...item, expand });
  };
  const first = await send('');
  const answer = first.status === 409 ? await send((await first.json()).expand) : first;
  return Response.json(await answer.json(), { status: answer.status });
}
