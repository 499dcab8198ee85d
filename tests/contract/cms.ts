// The server under test: the demo CMS, or the real Umbraco that `npm run test:umbraco` names.
import * as v from 'valibot';
import { startDemoCms } from '#demo/cms/server.ts';
import type { Hostnames } from '#demo/cms/store/routes.ts';
import { readInstalled } from '#scripts/commands/cms/installed.ts';
import { ManagementApi } from '#scripts/commands/cms/management.ts';
import { applyPlan, planPush } from '#scripts/commands/cms/push.ts';
import { loadContentModel } from '#scripts/content-model.ts';
import { randomSecret } from '#scripts/stack/local-settings.ts';
import { SITES } from '#src/sites/sites.ts';
import type { UmbracoUnderTest } from '#umbraco/test.ts';
import { umbracoEditor, type Editor } from './umbraco-editor.ts';

export const umbraco: UmbracoUnderTest | undefined =
  process.env.CONTRACT_UMBRACO && JSON.parse(process.env.CONTRACT_UMBRACO);

export interface Cms {
  url: string;
  apiKey: string;
  revalidateSecret: string;
  editor: Editor;
  /** Sends webhooks to the Worker's route at this address. */
  notify: (site: string, token?: string) => Promise<void>;
  /** Gives a new root the kind of hostnames that the CMS was opened with. */
  nameHosts: (root: string) => Promise<void>;
  close: () => Promise<void>;
}

export function openCms(hostnames: Hostnames = 'host'): Promise<Cms> {
  return umbraco ? openUmbraco(umbraco, hostnames) : openDemo(hostnames);
}

async function openUmbraco(target: UmbracoUnderTest, hostnames: Hostnames): Promise<Cms> {
  const api = new ManagementApi(target);
  let notified: string | undefined;
  return {
    ...target,
    editor: await umbracoEditor(api),
    async notify(site, token) {
      notified = site;
      const plan = planPush(await loadContentModel(), await readInstalled(api), { site, token });
      await applyPlan(api, plan);
    },
    async nameHosts(root) {
      if (hostnames === 'none') return;
      const domains = SITES[0]!.locales.map(({ code, culture }) => ({
        domainName: hostnames === 'host' ? `${code}.${root}.invalid` : `${root}.invalid/${code}`,
        isoCode: culture,
      }));
      await api.write({ method: 'PUT', path: `/document/${root}/domains`, body: { domains } });
    },
    async close() {
      for (const { id, url } of await api.list(
        '/webhook',
        v.looseObject({ id: v.string(), url: v.string() }),
      )) {
        if (new URL(url).origin === notified)
          await api.write({ method: 'DELETE', path: `/webhook/${id}` });
      }
    },
  };
}

/** Set up as umbraco/host is: version 18's payloads, the composer, and a key for every read. */
async function openDemo(hostnames: Hostnames): Promise<Cms> {
  const [apiKey, revalidateSecret] = [randomSecret(), randomSecret()];
  const options = { apiKey, publicAccess: false, allEvents: true, payload: 'minimal' } as const;
  const { cms, url, close } = await startDemoCms({ port: 0, hostnames, ...options });
  return {
    url,
    apiKey,
    revalidateSecret,
    close,
    nameHosts: async () => undefined,
    editor: { ...cms, erase: cms.emptyBin } as unknown as Editor,
    async notify(site, token) {
      cms.setWebhook({ url: `${site}/api/webhooks/umbraco`, secret: revalidateSecret, token });
    },
  };
}
