import { fileTag, itemTag, mediaTag } from '#src/cms/tags.ts';
import type { Source } from '../status.ts';
import type { Entries, MediaFiles } from './entry.ts';

/** A tag that the catalogue does not know stands for itself. */
export function sourcesOf(tags: string[], entries: Entries, files: MediaFiles): Source[] {
  const unnamed = new Set(tags.filter((tag) => /^(item|media|file):/.test(tag)));
  const known: Source[] = [
    ...[...Map.groupBy(entries.values(), ({ id }) => id)].map(([id, versions]) => ({
      name: [...new Set(versions.map(({ name }) => name))].join(' / '),
      type: versions[0]?.contentType ?? '',
      site: versions[0]?.root,
      tags: [itemTag(id)],
    })),
    ...[...files.values()].map(({ id, name, path }) => ({
      name,
      type: 'media',
      tags: [mediaTag(id), ...(path ? [fileTag(path)] : [])],
    })),
  ];
  const named = known
    .map((source) => ({ ...source, tags: source.tags.filter((tag) => unnamed.delete(tag)) }))
    .filter((source) => source.tags.length > 0);
  const rest = [...unnamed].map((tag) => ({ name: 'Not in the catalogue', type: '', tags: [tag] }));
  return [...named, ...rest];
}
