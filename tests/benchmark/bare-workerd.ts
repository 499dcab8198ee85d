// The built Worker under `workerd serve` alone: the local proxies cost more than a page does.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  cpSync,
  globSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { BUILT_CONFIG } from '#scripts/build.ts';
import { claimPort } from '#scripts/stack/ports.ts';

const WORKERD = createRequire(import.meta.resolve('miniflare'))('workerd').default;

interface Options {
  port?: number;
  settings?: Record<string, string>;
  /** A main module in place of the built one, which it may import as `./entry.mjs`. */
  main?: string;
  /** Leaves the built Worker out. */
  alone?: boolean;
  /** Past it, workerd stops. Without one, V8 leaves garbage for as long as the machine has room. */
  heapMegabytes?: number;
}

export async function bareWorkerd(options: Options) {
  const { port: wanted = 0, settings = {}, main, alone, heapMegabytes } = options;
  const built = JSON.parse(readFileSync(BUILT_CONFIG, 'utf8'));
  const [port, inspectorPort] = [await claimPort(wanted), await claimPort(0)];
  const folder = mkdtempSync(join(tmpdir(), 'savoy-bench-'));
  if (!alone) cpSync(dirname(BUILT_CONFIG), folder, { recursive: true });
  mkdirSync(join(folder, 'state'));
  if (main) writeFileSync(join(folder, 'main.mjs'), main);
  const modules = new Set([
    main ? 'main.mjs' : built.main,
    ...globSync('**/*.mjs', { cwd: folder }),
  ]);
  const objects = alone
    ? []
    : Object.keys(built.exports).filter((name) => built.exports[name].type === 'durable-object');
  // A bare workerd has no Workers Cache, so with this setting every request is a render.
  const vars = { ...built.vars, PAGE_CACHE: 'cloudflare', LOCAL_PORT: String(port), ...settings };
  const bindings = Object.entries({ ...vars, CF_VERSION_METADATA: { id: 'benchmark' } });
  const list = (items, write) => `[${[...items].map(write).join(', ')}]`;
  writeFileSync(
    join(folder, 'config.capnp'),
    `using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      sockets = [(name = "http", address = "127.0.0.1:${port}", http = (), service = "main")],
      v8Flags = ${JSON.stringify(heapMegabytes ? [`--max-heap-size=${heapMegabytes}`] : [])},
      services = [
        (name = "internet", network = (allow = ["local"])),
        (name = "state", disk = (path = "state", writable = true)),
        (name = "main", worker = (
          compatibilityDate = "${built.compatibility_date}",
          compatibilityFlags = ${JSON.stringify(built.compatibility_flags)},
          modules = ${list(modules, (name) => `(name = "${name}", esModule = embed "${name}")`)},
          bindings = ${list(bindings, ([name, value]) => `(name = "${name}", json = ${JSON.stringify(JSON.stringify(value))})`)},
          durableObjectNamespaces = ${list(objects, (name) => `(className = "${name}", uniqueKey = "${name}", enableSql = true)`)},
          durableObjectStorage = (localDisk = "state"),
        )),
      ],
    );`,
  );
  const started = performance.now();
  const args = [
    'serve',
    'config.capnp',
    '--control-fd=3',
    `--inspector-addr=127.0.0.1:${inspectorPort}`,
  ];
  const child = spawn(WORKERD, args, { cwd: folder, stdio: ['ignore', 'ignore', 'pipe', 'pipe'] });
  let errors = '';
  child.stderr.on('data', (text) => (errors = (errors + text).slice(-4000)));
  const exited = once(child, 'exit');
  // It listens only after the Worker's top-level code has run.
  await new Promise((resolve, reject) => {
    child.stdio[3].on(
      'data',
      (message) => String(message).includes('"listen"') && resolve(undefined),
    );
    exited.then(() => reject(new Error(`workerd stopped:\n${errors}`)));
  });
  return {
    url: `http://localhost:${port}`,
    inspectorUrl: `ws://127.0.0.1:${inspectorPort}/main`,
    pid: child.pid,
    startupMs: performance.now() - started,
    async close() {
      child.kill('SIGKILL');
      await exited;
      rmSync(folder, { recursive: true });
    },
  };
}

export async function inspector(url: string) {
  const socket = new WebSocket(url);
  await once(socket, 'open');
  const waiting = new Map();
  socket.addEventListener('message', ({ data }) => {
    const { id, result } = JSON.parse(data);
    waiting.get(id)?.(result);
  });
  const send = (method, params = {}) =>
    new Promise((resolve) => {
      const id = waiting.size + 1;
      waiting.set(id, resolve);
      socket.send(JSON.stringify({ id, method, params }));
    });
  return { send, close: () => socket.close() };
}
