// What a host leads to in a Cloudflare account, and the calls that change it.
import * as v from 'valibot';
import { API_URL, callApi, type Api } from '#scripts/remote/cloudflare.ts';

/** Only these say where a browser goes. A host's MX and TXT records are never touched. */
const ADDRESS_TYPES = ['A', 'AAAA', 'CNAME'];

const word = v.pipe(v.string(), v.regex(/^[\w-]+$/, 'must be one word'));
const SettingsSchema = v.object(
  {
    CF_API_TOKEN: v.pipe(v.string(), v.regex(/^[!-~]+$/, 'must be one word')),
    CF_ACCOUNT_ID: word,
    CF_API_URL: v.optional(v.pipe(v.string(), v.url('must be a URL')), API_URL),
  },
  'is missing',
);

/** All that is needed to make it again. */
const RecordSchema = v.object({
  type: v.string(),
  name: v.string(),
  content: v.string(),
  ttl: v.number(),
  proxied: v.nullish(v.boolean()),
  comment: v.nullish(v.string()),
  tags: v.nullish(v.array(v.string())),
  settings: v.nullish(v.record(v.string(), v.unknown())),
});
const RecordsSchema = v.array(v.object({ id: word, ...RecordSchema.entries }));
const ZonesSchema = v.array(v.object({ id: word, name: v.string(), status: v.string() }));
const DomainsSchema = v.array(v.object({ id: word, hostname: v.string(), service: v.string() }));

export const HostSchema = v.object({
  host: v.string(),
  zoneId: word,
  /** The Worker whose Custom Domain it is. It then has no records of its own. */
  worker: v.optional(v.string()),
  records: v.array(RecordSchema),
});
export type Host = v.InferOutput<typeof HostSchema>;

export class Account {
  readonly #api: Api;
  readonly #id: string;

  constructor(env: Record<string, string | undefined>) {
    const given = Object.fromEntries(Object.entries(env).filter(([, value]) => value));
    const { success, issues, output } = v.safeParse(SettingsSchema, given);
    if (!success)
      throw new Error(`${issues.map((i) => `${v.getDotPath(i)} ${i.message}`).join('; ')}.`);
    const apiUrl = output.CF_API_URL.replace(/\/+$/, '');
    this.#api = { apiUrl, token: output.CF_API_TOKEN, idSetting: 'CF_ACCOUNT_ID' };
    this.#id = output.CF_ACCOUNT_ID;
  }

  async read(host: string): Promise<Host> {
    const zoneId = await this.#zoneOf(host);
    const worker = (await this.#domainOf(host))?.service;
    const records = worker ? [] : await this.#recordsOf(host, zoneId);
    return { host, zoneId, worker, records: v.parse(HostSchema.entries.records, records) };
  }

  /** Makes the host as given, from whatever state it is in. Cloudflare puts no domain over a record. */
  async write({ host, zoneId, worker, records }: Host): Promise<void> {
    const domains = `/accounts/${this.#id}/workers/domains`;
    const dns = `/zones/${zoneId}/dns_records`;
    const domain = await this.#domainOf(host);
    if (domain && domain.service === worker) return;
    if (domain) await callApi(this.#api, 'DELETE', `${domains}/${domain.id}`);
    const present = await this.#recordsOf(host, zoneId);
    for (const { id } of present.filter((record) => !isAmong(records, record)))
      await callApi(this.#api, 'DELETE', `${dns}/${id}`);
    for (const record of records.filter((wanted) => !isAmong(present, wanted)))
      await callApi(this.#api, 'POST', dns, record);
    if (!worker) return;
    const body = { hostname: host, zone_id: zoneId, service: worker, environment: 'production' };
    await callApi(this.#api, 'PUT', domains, body);
  }

  async #zoneOf(host: string): Promise<string> {
    for (let name = host; name.includes('.'); name = name.slice(name.indexOf('.') + 1)) {
      const zones = await this.#get(`/zones?name=${name}&account.id=${this.#id}`, ZonesSchema);
      const zone = zones.find((each) => each.name === name);
      if (zone?.status === 'active') return zone.id;
      if (zone)
        throw new Error(
          `The zone ${name} is ${zone.status}. Point its name servers at Cloudflare first.`,
        );
    }
    throw new Error(
      `${host} is in no zone that CF_API_TOKEN can read. Add its domain to the account.`,
    );
  }

  async #domainOf(host: string): Promise<{ id: string; service: string } | undefined> {
    const path = `/accounts/${this.#id}/workers/domains?hostname=${host}`;
    return (await this.#get(path, DomainsSchema)).find(({ hostname }) => hostname === host);
  }

  async #recordsOf(host: string, zoneId: string): Promise<v.InferOutput<typeof RecordsSchema>> {
    const path = `/zones/${zoneId}/dns_records?name=${host}&per_page=1000`;
    const all = await this.#get(
      path,
      v.array(v.looseObject({ type: v.string(), name: v.string() })),
    );
    return v.parse(
      RecordsSchema,
      all.filter(({ type, name }) => name === host && ADDRESS_TYPES.includes(type)),
    );
  }

  async #get<Schema extends v.GenericSchema>(
    path: string,
    schema: Schema,
  ): Promise<v.InferOutput<Schema>> {
    return v.parse(schema, await callApi(this.#api, 'GET', path));
  }
}

function isAmong(records: Host['records'], { type, content }: Host['records'][number]): boolean {
  return records.some((record) => record.type === type && record.content === content);
}
