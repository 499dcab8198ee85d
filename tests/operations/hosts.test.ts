import { mkdtempSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { Account } from '#scripts/commands/hosts/account.ts';
import { restoreHosts } from '#scripts/commands/hosts/change-hosts.ts';
import { cutOver, rehearse } from '#scripts/commands/hosts/go-live.ts';
import { savoyEdge, temporaryFolder } from './loopback.ts';
import { mockDns } from './mock-dns.ts';

const OURS = 'savoy-edge-production';
const MAIL = { type: 'MX', name: 'savoysignature.com', content: 'mail.example.com', ttl: 1 };
const RECORDS = [
  {
    type: 'CNAME',
    name: 'www.savoysignature.com',
    content: 'old.example.com',
    ttl: 1,
    proxied: true,
    comment: 'The old site',
  },
  { type: 'A', name: 'savoysignature.com', content: '192.0.2.1', ttl: 300 },
  { type: 'A', name: 'savoysignature.com', content: '192.0.2.2', ttl: 300 },
  MAIL,
];
const DOMAINS = [{ hostname: 'hotelnext.pt', service: 'old-next' }];
const folders = temporaryFolder();
const healthy = async () =>
  Response.json({ status: 'ok' }, { headers: { 'Server-Timing': 'total;dur=1' } });

async function account() {
  const dns = await mockDns(['savoysignature.com', 'hotelnext.pt'], RECORDS, DOMAINS);
  onTestFinished(dns.close);
  const folder = mkdtempSync(join(folders, 'run-'));
  const run = { account: new Account(dns.env), apply: true, folder, print: () => undefined };
  const state = () => ({
    records: new Set(dns.records.map((record) => ({ ...record, id: undefined }))),
    domains: dns.domains.map(({ hostname, service }) => `${hostname} ${service}`).sort(),
  });
  const saved = () => readdirSync(folder).map((name) => join(folder, name));
  return { dns, run, state, saved, before: state() };
}

test('without --apply it lists what each host would lose, and writes nothing', async () => {
  const { dns } = await account();
  const { code, output } = await savoyEdge(['hosts', 'cut-over'], dns.env);
  expect(output).toContain(
    `www.savoysignature.com\n  now:  CNAME old.example.com (proxied)\n  then: the Worker ${OURS}`,
  );
  expect(output).toMatch(
    /A 192.0.2.1, A 192.0.2.2.*the Worker old-next.*no record.*Nothing was changed/s,
  );
  expect([code, dns.writes]).toEqual([0, 0]);
});

test('a rehearsal adds its own hosts, and touches no live one', async () => {
  const { run, state, before } = await account();
  await rehearse(run);
  expect(state()).toEqual({
    records: before.records,
    domains: [
      ...before.domains,
      `rehearsal.hotelnext.pt ${OURS}`,
      `rehearsal.savoysignature.com ${OURS}`,
    ],
  });
});

test('a cut-over saves first, spares the mail, happens once, and has a way back', async () => {
  const { dns, run, state, saved, before } = await account();
  dns.refuses = () => saved().length === 0;
  await cutOver('production', run, healthy);
  expect(dns.records).toMatchObject([MAIL]);
  expect(dns.domains.map(({ service }) => service)).toEqual([OURS, OURS, OURS, OURS]);
  await cutOver('production', run, healthy);
  expect(saved()).toHaveLength(1);

  await restoreHosts(saved()[0], run);
  expect(state()).toEqual(before);
});

test('if one host fails, every host is put back', async () => {
  const { dns, run, state, before } = await account();
  dns.refuses = (write) => write === 'PUT www.hotelnext.pt';
  await expect(cutOver('production', run, healthy)).rejects.toThrow('Every host is as it was.');
  expect(state()).toEqual(before);
});

test('if that fails too, it says which host may be down, and the saved file mends it', async () => {
  const { dns, run, state, saved, before } = await account();
  dns.refuses = (write) => write.endsWith(' www.savoysignature.com');
  await expect(cutOver('production', run, healthy)).rejects.toThrow(
    /www.savoysignature.com could not be put back, and MAY BE DOWN. Run savoy-edge hosts restore/,
  );
  dns.refuses = () => false;
  await restoreHosts(saved()[0], run);
  expect(state()).toEqual(before);
});

test('what cannot work is refused with its cause, before any write', async () => {
  const { dns, run } = await account();
  const oldSite = async () => Response.json({ status: 'ok' });
  await expect(cutOver('production', run, oldSite)).rejects.toThrow('hosts rehearse` first');
  const oneDomain = (url) => (url.includes('rehearsal.savoy') ? healthy() : oldSite());
  await expect(cutOver('production', run, oneDomain)).rejects.toThrow('rehearsal.hotelnext.pt');
  await expect(cutOver('stage', run, healthy)).rejects.toThrow('is in no zone');
  dns.zones[1].status = 'pending';
  await expect(rehearse(run)).rejects.toThrow('The zone hotelnext.pt is pending');
  writeFileSync(join(run.folder, 'zone.txt'), 'www 1 IN CNAME old.example.com.');
  expect(() => restoreHosts(join(run.folder, 'zone.txt'), run)).toThrow('is not a file that');
  expect(() => new Account({})).toThrow('CF_API_TOKEN is missing; CF_ACCOUNT_ID is missing.');
  expect(dns.writes).toBe(0);
});
