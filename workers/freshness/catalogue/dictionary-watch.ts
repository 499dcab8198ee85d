// A Dictionary item changes the shared root's answer, but not its date. Only a read of it shows that.
import { DICTIONARY_PROPERTY } from '#src/cms/dictionary.ts';
import { siteByKey } from '#src/sites/addresses.ts';
import type { Stores } from '../stores.ts';
import type { Hint } from '../webhook/hint.ts';
import type { Entry } from './entry.ts';

export const isSharedRoot = ({ root, path }: Entry): boolean => !path && !siteByKey(root);

/**
 * A sweep reads it too, in case the webhook was lost, but not from an Umbraco that has none. When
 * the package is installed, pages show one before the copy does, which puts them in doubt.
 */
export function mayHaveNewLabels(
  entry: Entry,
  hints: Hint[],
  sweep: boolean,
  stores: Stores,
): boolean {
  if (!isSharedRoot(entry) || !entry.copied) return false;
  if (hints.some(({ kind }) => kind === 'other')) return true;
  if (!sweep) return false;
  const copied = stores.copy.item(entry.id, entry.culture)?.properties ?? {};
  return DICTIONARY_PROPERTY in copied || stores.suspects.any();
}
