import { HOME_PAGE } from '#src/cms/routes.ts';
import type { DemoContent, Drawing } from '../content/model.ts';

/** As a newcomer at a desk meets them: the home pages, then the rest, and the phone's crops last. */
export function inOrderOfNeed({ documents, media }: DemoContent): Drawing[] {
  const shown = JSON.stringify([
    documents.filter(({ contentType }) => contentType === HOME_PAGE),
    documents,
  ]);
  const firstUse = new Map(media.map(({ id }) => [id, shown.indexOf(id)]));
  return media
    .toSorted((a, b) => (firstUse.get(a.id) ?? 0) - (firstUse.get(b.id) ?? 0))
    .map(({ drawing }) => drawing)
    .toSorted((a, b) => Number(a.crop === 'mobile') - Number(b.crop === 'mobile'));
}
