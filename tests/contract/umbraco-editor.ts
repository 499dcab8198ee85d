// The demo CMS's commands, done to a real Umbraco with the calls that its backoffice makes.
import { randomUUID } from 'node:crypto';
import * as v from 'valibot';
import type { Commands } from '#demo/cms/commands/commands.ts';
import {
  createDocument,
  publishDocument,
  StoredDocumentSchema,
  uploadPicture,
} from '#scripts/commands/cms/content-writer.ts';
import { readInstalled } from '#scripts/commands/cms/installed.ts';
import type { ManagementApi } from '#scripts/commands/cms/management.ts';
import { ValueWriter } from '#scripts/commands/cms/values.ts';
import { loadContentModel } from '#scripts/content-model.ts';

type Shared = Exclude<keyof Commands, 'faults' | 'reset' | 'emptyBin'>;
export type Editor = {
  [Name in Shared]: (...command: Parameters<Commands[Name]>) => Promise<{ id: string }>;
} & {
  /** Deletes a page that is in the recycle bin. */
  erase: (command: { id: string }) => Promise<unknown>;
};

export async function umbracoEditor(api: ManagementApi): Promise<Editor> {
  const { types } = await readInstalled(api);
  const writer = new ValueWriter(await loadContentModel(), types);
  const put = async (id: string, path: string, body?: unknown) => {
    await api.write({ method: 'PUT', path, body });
    return { id };
  };

  const save: Editor['save'] = async ({ id, culture, name, properties = {}, ...place }) => {
    if (!id) {
      const cultures = { [culture]: { name: name!, properties } };
      const { parentId = null, contentType = '' } = place;
      const created = { id: randomUUID(), parentId, contentType, cultures };
      await createDocument(api, writer, created);
      return { id: created.id };
    }
    const stored = await api.get(`/document/${id}`, StoredDocumentSchema);
    const { alias } = types.find((type) => type.id === stored.documentType.id)!;
    const variant = stored.variants.find((each) => each.culture === culture);
    const values = writer.values(alias, properties, culture);
    const replaced = (old) =>
      values.some((now) => now.alias === old.alias && now.culture === old.culture);
    return put(id, `/document/${id}`, {
      template: null,
      variants: [{ culture, name: name ?? variant?.name }],
      values: [...stored.values.filter((old) => !replaced(old)), ...values],
    });
  };

  return {
    save,
    async publish(command) {
      const { id } = await save(command);
      await publishDocument(api, id, [command.culture]);
      return { id };
    },
    unpublish: ({ id, culture }) =>
      put(id, `/document/${id}/unpublish`, { cultures: culture ? [culture] : ['*'] }),
    trash: ({ id }) => put(id, `/document/${id}/move-to-recycle-bin`),
    erase: ({ id }) => api.write({ method: 'DELETE', path: `/recycle-bin/document/${id}` }),
    async move({ id, parentId }) {
      const { isTrashed } = await api.get(`/document/${id}`, StoredDocumentSchema);
      const path = isTrashed ? `/recycle-bin/document/${id}/restore` : `/document/${id}/move`;
      return put(id, path, { target: parentId && { id: parentId } });
    },
    async sort({ ids }) {
      const lineage = v.array(v.object({ id: v.string() }));
      const parent = (await api.get(`/tree/document/ancestors?descendantId=${ids[0]}`, lineage)).at(
        -2,
      );
      const sorting = ids.map((id, sortOrder) => ({ id, sortOrder }));
      return put(ids[0]!, '/document/sort', { parent, sorting });
    },
    async protect({ id, membersOnly = true }) {
      const path = `/document/${id}/public-access`;
      if (!membersOnly) return api.write({ method: 'DELETE', path }).then(() => ({ id }));
      const name = `Members ${randomUUID()}`;
      await api.write({ method: 'POST', path: '/member-group', body: { name } });
      const pages = { loginDocument: { id }, errorDocument: { id } };
      const body = { ...pages, memberGroupNames: [name], memberUserNames: [] };
      await api.write({ method: 'POST', path, body });
      return { id };
    },
    async media({ id, name = 'Picture', fileName = 'picture.jpg', base64 = '', properties }) {
      if (id && properties) {
        const stored = v.object({ values: v.array(v.looseObject({ alias: v.string() })) });
        const { values } = await api.get(`/media/${id}`, stored);
        return put(id, `/media/${id}`, {
          variants: [{ name }],
          values: [
            ...values.filter(({ alias }) => !(alias in properties)),
            ...Object.entries(properties).map(([alias, value]) => ({ alias, value })),
          ],
        });
      }
      const picture = { name, fileName, focalPoint: null };
      const body = await uploadPicture(api, picture, Buffer.from(base64, 'base64'));
      if (id) return put(id, `/media/${id}`, body);
      const created = randomUUID();
      await api.write({ method: 'POST', path: '/media', body: { ...body, id: created } });
      return { id: created };
    },
    async deleteMedia({ id }) {
      await api.write({ method: 'DELETE', path: `/media/${id}` });
      return { id };
    },
  };
}
