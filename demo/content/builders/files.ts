import { demoId } from '../ids.ts';
import type { DemoFile } from '../model.ts';
import type { Draft } from './draft.ts';

/**
 * A picked file of any kind. The library gains it on its first use, in that site's folder.
 * `fileName` is its identity, and its extension gives its media type.
 */
export function pickedFile(
  fileName: string,
  content: string | Uint8Array,
  { name = fileName, size }: Partial<Pick<DemoFile, 'name' | 'size'>> = {},
): Draft {
  const id = demoId(`media/${fileName}`);
  const base64 = Buffer.from(content).toString('base64');
  return ({ media, site }) => {
    if (!media.has(id))
      media.set(id, { id, name, fileName, site, base64, size: size && { ...size } });
    return [{ id }];
  };
}
