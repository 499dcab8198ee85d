// Where files come from: the CMS, or the CDN or storage that the settings name.
import type { CmsConnection } from '#src/cms/delivery.ts';
import { cmsConnectionOf, mediaSourceUrl, type Settings } from './settings.ts';

export interface SourceRequest {
  signal: AbortSignal;
  method?: 'GET' | 'HEAD';
  /** Of a copy that we hold. The source then answers 304 if that is still the file. */
  etag?: string;
  /** For a simulation. */
  send?: CmsConnection['fetch'];
}

/** No redirect is followed, so no other origin is ever reached. */
export function askSource(
  settings: Settings,
  path: string,
  { signal, method, etag, send = fetch }: SourceRequest,
): Promise<Response> {
  const url = mediaSourceUrl(settings, path);
  // The Access token is for the CMS alone.
  const isCms = new URL(url).origin === new URL(settings.UMBRACO_API_URL).origin;
  const headers = {
    ...(isCms && cmsConnectionOf(settings).headers),
    ...(etag && { 'If-None-Match': etag }),
  };
  return send(url, { method, headers, signal, redirect: 'manual', cache: 'no-store' });
}

export const isMissing = ({ status }: Response): boolean => status === 404 || status === 410;

export const isPage = ({ headers }: Response): boolean =>
  /^text\/html/i.test(headers.get('content-type') ?? '');

/** A login or error page in a file's place is not the file. */
export function isFile(response: Response, path: string): boolean {
  return response.status === 200 && (!isPage(response) || /\.html?$/i.test(path));
}
