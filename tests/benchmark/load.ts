import { Agent, get } from 'node:http';

const CONNECTIONS = 16;

/** Requests a second, on loopback. Any answer but 200 ends the run. */
export async function requestRate(url: string, seconds: number) {
  const { hostname, host, port, pathname, search } = new URL(url);
  if (!/^(localhost|127\.0\.0\.1)$/.test(hostname)) throw new Error(`${url} is not on loopback.`);
  const agent = new Agent({ keepAlive: true });
  const options = { agent, host: '127.0.0.1', port, path: pathname + search, headers: { host } };
  const once = () =>
    new Promise((resolve, reject) => {
      get(options, (response) => {
        if (response.statusCode !== 200)
          reject(new Error(`${url} answered ${response.statusCode}.`));
        response.on('end', resolve).resume();
      }).on('error', reject);
    });
  const started = performance.now();
  let count = 0;
  await Promise.all(
    Array.from({ length: CONNECTIONS }, async () => {
      for (; performance.now() - started < seconds * 1000; count++) await once();
    }),
  );
  agent.destroy();
  return (count * 1000) / (performance.now() - started);
}
