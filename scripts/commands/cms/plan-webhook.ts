import type { Installed } from './installed.ts';
import type { Plan } from './plan.ts';

const EVENTS = [
  'Umbraco.ContentPublish',
  'Umbraco.ContentUnpublish',
  'Umbraco.ContentDelete',
  'Umbraco.MediaSave',
  'Umbraco.MediaDelete',
  // SavoyEdgeComposer.cs turns these on.
  'Umbraco.ContentMoved',
  'Umbraco.ContentMovedToRecycleBin',
  'Umbraco.ContentSorted',
  'mediaMovedToRecycleBin',
  'publicAccessEntrySaved',
  'publicAccessEntryDeleted',
  // The package adds these.
  'dictionaryItemSaved',
  'dictionaryItemDeleted',
];

export interface WebhookTarget {
  /** Any address of the Worker. */
  site: string;
  /** `WEBHOOK_TOKEN`, for an Umbraco that does not sign. */
  token?: string;
}

export function planWebhook(plan: Plan, installed: Installed, target: WebhookTarget): void {
  const { href: url, hostname } = new URL('/api/webhooks/umbraco', target.site);
  // One Umbraco may feed several Workers, so each host has its own webhook.
  const name = `Savoy Edge (${hostname})`;
  const events = EVENTS.filter((event) => installed.events.includes(event));
  const headers = target.token ? { Authorization: `Bearer ${target.token}` } : {};
  const current =
    installed.webhooks.find((webhook) => webhook.url === url) ??
    installed.webhooks.find((webhook) => webhook.name === name);

  if (!events.includes('Umbraco.ContentMoved')) {
    const unheard = !target.token && !current?.headers.Authorization;
    plan.notes.push(
      'This Umbraco lacks SavoyEdgeComposer.cs, so a move or a trashed page waits for the ' +
        `next comparison.${unheard ? ' Its webhooks are refused until WEBHOOK_TOKEN is set.' : ''}`,
    );
  }
  if (!current) {
    const body = { name, url, enabled: true, events, headers, contentTypeKeys: [] };
    plan.changes.push({ summary: `create webhook ${url}`, method: 'POST', path: '/webhook', body });
    return;
  }

  const sent = current.events.map(({ alias }) => alias);
  const missing = events.filter((event) => !sent.includes(event));
  const differences = [
    current.url !== url && 'set its address',
    !current.enabled && 'enable it',
    missing.length > 0 && `send ${missing.join(', ')}`,
    current.contentTypeKeys.length > 0 && 'send for every document type',
    target.token && current.headers.Authorization !== headers.Authorization && 'set its token',
  ].filter(Boolean);
  if (differences.length === 0) return;
  plan.changes.push({
    summary: `update webhook ${url}: ${differences.join('; ')}`,
    method: 'PUT',
    path: `/webhook/${current.id}`,
    body: {
      ...current,
      url,
      enabled: true,
      events: [...sent, ...missing],
      contentTypeKeys: [],
      headers: { ...current.headers, ...headers },
    },
  });
}
