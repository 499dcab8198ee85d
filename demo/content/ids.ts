import { createHash } from 'node:crypto';
import { SHARED_ROOT, SITES } from '#src/sites/sites.ts';

/**
 * The GUID of a root (`shared`, `savoy-palace`), a page at any depth (`savoy-palace/rooms`) or a
 * picture (`media/savoy-palace/sea1/desktop`). It is the same on every run.
 */
export function demoId(key: string): string {
  const root = key === 'shared' ? SHARED_ROOT : SITES.find((site) => site.key === key)?.root;
  if (root) return root;
  const hex = createHash('sha256').update(key).digest('hex');
  return hex.replace(/^(.{8})(.{4})(.{3})(.{3})(.{12}).*$/, '$1-$2-4$3-8$4-$5');
}
