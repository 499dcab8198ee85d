import * as v from 'valibot';
import type { CmsConnection } from '#src/cms/delivery.ts';
import type { Hosting } from '#src/sites/addresses.ts';
import { ENVIRONMENTS } from '#src/sites/site.ts';

/** Messages never quote a value, which may be a secret. */
const text = v.string('must be text');
const url = v.pipe(
  text,
  v.check(
    (value) => /^https?:\/\/[^\s/]/.test(value) && URL.canParse(value),
    'must be an http or https URL',
  ),
);
const count = v.pipe(
  v.union([v.string(), v.number()], 'must be a whole number'),
  v.transform(Number),
  v.integer('must be a whole number'),
  v.minValue(1, 'must be at least 1'),
);
const perMinute = v.pipe(count, v.maxValue(1000, 'must be at most 1000'));
const flag = v.pipe(
  v.union([v.boolean(), v.picklist(['true', 'false'])], 'must be true or false'),
  v.transform((value) => String(value) === 'true'),
);

const SettingsSchema = v.object(
  {
    ENVIRONMENT: v.picklist(ENVIRONMENTS, `must be one of ${ENVIRONMENTS.join(', ')}`),
    SITE_ENVIRONMENT: v.optional(
      v.picklist(ENVIRONMENTS, `must be one of ${ENVIRONMENTS.join(', ')}`),
    ),
    PAGE_CACHE: v.picklist(['cloudflare', 'local'], 'must be cloudflare or local'),
    PAGE_TTL_SECONDS: v.optional(count, 86_400),
    LOCAL_PORT: v.optional(count),
    UMBRACO_API_URL: url,
    UMBRACO_API_KEY: v.optional(text),
    UMBRACO_MEDIA_URL: v.optional(url),
    UMBRACO_CDN_URL: v.optional(url),
    UMBRACO_BACKOFFICE_URL: v.optional(url),
    CF_ACCESS_CLIENT_ID: v.optional(text),
    CF_ACCESS_CLIENT_SECRET: v.optional(text),
    REVALIDATE_SECRET: v.optional(text),
    WEBHOOK_TOKEN: v.optional(text),
    OPS_TOKEN: v.optional(text),
    CACHE_TOKEN: v.optional(text),
    PREVIEW_SECRET: v.optional(text),
    CLOUDFLARE_ZONE_ID: v.optional(text),
    CLOUDFLARE_API_TOKEN: v.optional(text),
    CLOUDFLARE_API_URL: v.optional(url, 'https://api.cloudflare.com/client/v4'),
    GATE_ENABLED: v.optional(flag, false),
    GATE_PASSWORD: v.optional(text),
    GATE_SECRET: v.optional(text),
    FORMS_FROM: v.optional(v.pipe(text, v.email('must be an email address'))),
    FORMS_RETENTION_DAYS: v.optional(count, 90),
    FORMS_PER_MINUTE: v.optional(perMinute),
    SEARCHES_PER_MINUTE: v.optional(perMinute),
    DATA_LOCATION: v.optional(v.picklist(['eu', 'anywhere'], 'must be eu or anywhere'), 'anywhere'),
    RECAPTCHA_SITE_KEY: v.optional(text),
    RECAPTCHA_SECRET: v.optional(text),
    RECAPTCHA_VERIFY_URL: v.optional(url, 'https://www.google.com/recaptcha/api/siteverify'),
    APPLICATIONINSIGHTS_CONNECTION_STRING: v.optional(text),
  },
  'is missing',
);

export type Settings = v.InferOutput<typeof SettingsSchema>;

export const SETTING_NAMES = Object.keys(SettingsSchema.entries);

export const SECRET_NAMES = [
  'UMBRACO_API_KEY',
  'CF_ACCESS_CLIENT_SECRET',
  'REVALIDATE_SECRET',
  'WEBHOOK_TOKEN',
  'OPS_TOKEN',
  'CACHE_TOKEN',
  'PREVIEW_SECRET',
  'CLOUDFLARE_API_TOKEN',
  'GATE_PASSWORD',
  'GATE_SECRET',
  'RECAPTCHA_SECRET',
  'APPLICATIONINSIGHTS_CONNECTION_STRING',
] as const satisfies (keyof Settings)[];

/** For what must work while another setting is bad, such as saying so. */
export function rawSetting(env: object, name: keyof Settings): string | undefined {
  const value: unknown = Reflect.get(env, name);
  return typeof value === 'string' && value !== '' ? value : undefined;
}

export class SettingsError extends Error {}

const parsed = new WeakMap<object, Settings>();

/** Parsed once for each isolate. An empty value counts as missing. */
export function settingsOf(env: object): Settings {
  const known = parsed.get(env);
  if (known) return known;
  const given = Object.entries(env).filter(([, value]) => value !== '' && value !== undefined);
  const result = v.safeParse(SettingsSchema, Object.fromEntries(given), { abortPipeEarly: true });
  if (!result.success) {
    throw new SettingsError(
      result.issues.map((issue) => `${v.getDotPath(issue)} ${issue.message}`).join('; '),
    );
  }
  parsed.set(env, result.output);
  return result.output;
}

/** `port` is the request's; work that has no request takes `LOCAL_PORT`. */
export function hostingOf(settings: Settings, port = String(settings.LOCAL_PORT ?? '')): Hosting {
  return { environment: settings.ENVIRONMENT, port: settings.ENVIRONMENT === 'local' ? port : '' };
}

export function cmsConnectionOf(settings: Settings): CmsConnection {
  const { CF_ACCESS_CLIENT_ID: id, CF_ACCESS_CLIENT_SECRET: secret } = settings;
  return {
    url: settings.UMBRACO_API_URL,
    apiKey: settings.UMBRACO_API_KEY,
    headers: id && secret ? { 'CF-Access-Client-Id': id, 'CF-Access-Client-Secret': secret } : {},
    mediaBases: mediaBasesOf(settings),
  };
}

/** Every address that stands for `/media` in the CMS's answers. */
export function mediaBasesOf(settings: Settings): string[] {
  const { UMBRACO_API_URL, UMBRACO_MEDIA_URL, UMBRACO_BACKOFFICE_URL, UMBRACO_CDN_URL } = settings;
  const hosts = [UMBRACO_MEDIA_URL, UMBRACO_API_URL, UMBRACO_BACKOFFICE_URL];
  const bases = [UMBRACO_CDN_URL, ...hosts.map((host) => host && below(host, '/media'))];
  return bases.filter((base) => base !== undefined);
}

/** Where a `/media/…` path is fetched from. No guest or editor can choose the host. */
export function mediaSourceUrl(settings: Settings, path: string): string {
  const { UMBRACO_API_URL, UMBRACO_MEDIA_URL, UMBRACO_CDN_URL } = settings;
  return UMBRACO_CDN_URL && !UMBRACO_MEDIA_URL
    ? below(UMBRACO_CDN_URL, path.slice('/media'.length))
    : below(UMBRACO_MEDIA_URL ?? UMBRACO_API_URL, path);
}

/** The base's query is kept, since it may be a signature that opens a private container. */
function below(base: string, path: string): string {
  const url = new URL(base);
  url.pathname = url.pathname.replace(/\/+$/, '') + path;
  return url.href;
}
