// Cloudflare's zones, DNS records and Workers' Custom Domains, as its documentation describes them.
import { randomUUID } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { listen } from './loopback.ts';

const isAddress = ({ type }) => ['A', 'AAAA', 'CNAME'].includes(type);

export async function mockDns(zoneNames: string[], given: object[], attached: object[] = []) {
  const withId = (each) => ({ id: randomUUID(), ...each });
  const zones = zoneNames.map((name) => withId({ name, status: 'active' }));
  const state = {
    records: given.map(withId),
    domains: attached.map(withId),
    writes: 0,
    /** Given each write, as `PUT host`. */
    refuses: () => false,
  };

  function answer(method, { pathname, searchParams: query }, body) {
    const id = pathname.split('/').at(-1);
    if (method === 'GET') {
      if (pathname === '/zones') return zones.filter(({ name }) => name === query.get('name'));
      if (id === 'domains')
        return state.domains.filter((d) => d.hostname === query.get('hostname'));
      // A Custom Domain shows as a record too.
      const own = state.domains.map((d) =>
        withId({ type: 'AAAA', name: d.hostname, content: '100::', ttl: 1 }),
      );
      return [...state.records, ...own].filter(({ name }) => name === query.get('name'));
    }
    state.writes += 1;
    const host = body?.hostname ?? body?.name;
    if (state.refuses(`${method} ${host}`)) throw new Error('Something went wrong');
    if (method === 'DELETE') {
      const list = pathname.includes('/domains/') ? 'domains' : 'records';
      if (!state[list].some((each) => each.id === id)) throw new Error('No such id');
      state[list] = state[list].filter((each) => each.id !== id);
      return list === 'domains' ? undefined : { id };
    }
    if (state.domains.some(({ hostname }) => hostname === host))
      throw new Error(`${host} is in use by a Custom Domain`);
    const present = state.records.filter((record) => record.name === host && isAddress(record));
    if (method === 'PUT' && present.length > 0)
      throw new Error(`${host} already has externally managed DNS records`);
    if (present.length > 0 && [body, ...present].some(({ type }) => type === 'CNAME'))
      throw new Error('A CNAME can share its name with no other address');
    return state[method === 'PUT' ? 'domains' : 'records'].push(withId(body));
  }

  const server = await listen(async (request, response) => {
    const body = await text(request);
    try {
      const url = new URL(request.url, 'http://localhost');
      const result = answer(request.method, url, body ? JSON.parse(body) : undefined);
      response.end(result && JSON.stringify({ success: true, errors: [], result }));
    } catch ({ message }) {
      response.writeHead(400).end(JSON.stringify({ success: false, errors: [{ message }] }));
    }
  });
  const env = { CF_API_URL: server.url, CF_API_TOKEN: 'mock-token', CF_ACCOUNT_ID: 'account' };
  return Object.assign(state, { env, zones, close: server.close });
}
