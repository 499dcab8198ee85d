import { SITES } from '#src/sites/sites.ts';
import { siteDrafts, writeDocument } from './builders/site.ts';
import type { DemoContent, DemoFile, DemoMedia } from './model.ts';
import { shared } from './shared.ts';
import { calhetaBeach } from './sites/calheta-beach/site.ts';
import { gardens } from './sites/gardens/site.ts';
import { hotelNext } from './sites/hotel-next/site.ts';
import { royalSavoy } from './sites/royal-savoy/site.ts';
import { saccharum } from './sites/saccharum/site.ts';
import { savoyPalace } from './sites/savoy-palace/site.ts';
import { savoySignature } from './sites/savoy-signature/site.ts';
import { theReserve } from './sites/the-reserve/site.ts';
import { starterSite } from './starter.ts';

export { demoId } from './ids.ts';

const DEMO_SITES = [
  savoySignature,
  savoyPalace,
  royalSavoy,
  saccharum,
  theReserve,
  calhetaBeach,
  gardens,
  hotelNext,
];

/** The sites that have a page of every type. Any other has only a starter's two pages. */
export const WHOLE_SITES = SITES.filter((site) => DEMO_SITES.some(({ key }) => key === site.key));

/** Written afresh on each call, so the caller may change what it gets. */
export function demoContent(): Required<DemoContent> {
  const library = new Map<string, DemoMedia | DemoFile>();
  const starters = SITES.filter((site) => !WHOLE_SITES.includes(site)).map(starterSite);
  const drafts = [...[...DEMO_SITES, ...starters].flatMap(siteDrafts), shared];
  const documents = drafts.map((draft) => writeDocument(draft, library));
  const items = [...library.values()];
  return {
    documents,
    media: items.filter((item) => 'drawing' in item),
    files: items.filter((item) => 'base64' in item),
  };
}
