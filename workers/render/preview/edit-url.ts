import type { Settings } from '#workers/runtime/settings.ts';

/** Opens an item in Umbraco's backoffice. */
export function editUrlOf(settings: Settings, id: string, culture: string): string {
  const base = (settings.UMBRACO_BACKOFFICE_URL ?? settings.UMBRACO_API_URL).replace(/\/+$/, '');
  return `${base}/umbraco/section/content/workspace/document/edit/${id}/${culture}`;
}
