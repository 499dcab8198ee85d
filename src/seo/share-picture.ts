import type { Picture } from '../cms/fields/index.ts';
import { problems } from '../cms/media.problems.ts';
import { fileNameOf, isShareable, isTooLarge, SHARE_PICTURE, shareUrl } from '../cms/media.ts';
import { recordNotice } from '../notices/notice.ts';
import type { PageContext } from '../page/context.ts';

export interface SharedImage {
  url: string;
  width: number | undefined;
  height: number | undefined;
  alt: string;
}

/** The first of these that can be made into a JPEG. An SVG cannot, and no network shows one. */
export function sharePictureOf(
  pictures: (Picture | undefined)[],
  page: PageContext,
): SharedImage | undefined {
  for (const { desktop, mobile, alt } of pictures.filter((picture) => picture !== undefined)) {
    const source = [desktop, mobile].find((each) => isShareable(each.path) && !isTooLarge(each));
    if (!source) {
      recordNotice(page, problems.unshareable({ name: fileNameOf(desktop.path) }));
      continue;
    }
    const { width, height } = source;
    const scale = Math.min(1, SHARE_PICTURE.pixels / Math.max(width ?? 0, height ?? 0));
    return {
      url: new URL(shareUrl(source), page.url).href,
      width: width && Math.round(width * scale),
      height: height && Math.round(height * scale),
      alt,
    };
  }
  return undefined;
}
