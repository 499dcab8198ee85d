// An Umbraco as the planner of `cms push` sees it, and what it becomes after a plan.
import { planPush } from '#scripts/commands/cms/push.ts';

const STOCK_EVENTS = [
  'ContentPublish',
  'ContentUnpublish',
  'ContentDelete',
  'MediaSave',
  'MediaDelete',
];
export const NEW = {
  cultures: ['pt-PT'],
  folders: [],
  dataTypes: [],
  types: [],
  webhooks: [],
  events: STOCK_EVENTS.map((event) => `Umbraco.${event}`),
};

/** What Umbraco would list after these changes. */
export function after({ changes }, installed = NEW) {
  const next = structuredClone(installed);
  const lists = {
    'data-type': next.dataTypes,
    'document-type': next.types,
    webhook: next.webhooks,
  };
  for (const { method, path, body: sent } of changes) {
    const body = JSON.parse(JSON.stringify(sent));
    const [, kind, id] = path.split('/');
    if (kind === 'webhook') body.events = body.events.map((alias) => ({ alias }));
    if (kind === 'language') next.cultures.push(body.isoCode);
    else if (id === 'folder') next.folders.push(body.id);
    else if (method === 'POST') lists[kind].push({ id: kind, ...body });
    else lists[kind][lists[kind].findIndex((each) => each.id === id)] = body;
  }
  return next;
}

export const modelOf = (fields, ...inner) => ({
  documents: [],
  modules: [],
  elements: [...inner, { alias: 'offer', name: 'Offer', fields }],
});
export const pushed = (model) => after(planPush(model, NEW));
export const settingsOf = ({ dataTypes }, name) =>
  Object.fromEntries(
    dataTypes
      .find((each) => each.name === `Savoy Edge: ${name}`)
      .values.map(({ alias, value }) => [alias, value]),
  );
export const typeOf = ({ types }, alias) => types.find((each) => each.alias === alias);
export const propertyOf = (installed, type, alias) =>
  typeOf(installed, type).properties.find((each) => each.alias === alias);
export const summaries = ({ changes }) => changes.map(({ summary }) => summary);
