// `#site-environment` everywhere but in the Worker, which has its own in workers/runtime.

const node: { env?: Record<string, string | undefined> } | undefined = Reflect.get(
  globalThis,
  'process',
);

/** Not `ENVIRONMENT`, which often means something else in a shell. */
export const siteEnvironment: string | undefined = node?.env?.SITE_ENVIRONMENT || undefined;
