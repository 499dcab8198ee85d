// Each value is the page's own, else one made from its content, else the site's default.
import { translate } from '../i18n/labels.ts';
import { labels as searchLabels } from '../templates/search/Search.labels.ts';
import type { BodyOf, View } from '../load/view.ts';
import { alternatesOf, originalOf, type Alternate } from './addresses.ts';
import { passagesOf, quietReading } from './page-text.ts';
import { labels } from './seo.labels.ts';
import { sharePictureOf, type SharedImage } from './share-picture.ts';

/** About what a search engine shows. */
const DESCRIPTION_LENGTH = 160;
/** Shorter passages are details, such as a bed's size. */
const SENTENCE_LENGTH = 40;

export interface Metadata {
  title: string;
  description: string | undefined;
  noindex: boolean;
  /** Missing where the address has no page of its own: an error, a search or a draft. */
  canonical: string | undefined;
  alternates: Alternate[];
  image: SharedImage | undefined;
  /** What the editor wrote for social networks, in place of those above. */
  shared?: {
    title: string | undefined;
    description: string | undefined;
    image: SharedImage | undefined;
  };
}

type PageBody = BodyOf<'page'>;

export function metadataOf(view: View): Metadata {
  const { page, root, body } = view;
  const unlisted = { noindex: true, canonical: undefined, alternates: [], image: undefined };
  if (body.template !== 'page') {
    const name =
      body.template === 'search'
        ? translate(searchLabels, page)(body.query ? 'titleFor' : 'title', { query: body.query })
        : translate(labels, page)(body.template);
    return {
      ...unlisted,
      title: `${name} | ${page.site.name}`,
      description: root?.metaDescription,
    };
  }
  const { fields } = body;
  const words = {
    title: titleOf(body, view),
    description: fields.metaDescription ?? openingOf(body, view) ?? root?.metaDescription,
  };
  if (page.preview) return { ...unlisted, ...words };

  const { search = '', locales = page.site.locales } = view.variant ?? {};
  const translations = page.languages
    .filter(
      ({ translated, locale }) =>
        translated && locales.includes(locale) && !view.unindexed?.includes(locale),
    )
    .map(({ locale, href }) => ({ locale, url: new URL(href + search, page.url).href }));
  const emptyFilter = search !== '' && body.list?.total === 0;
  const original = originalOf(fields.canonicalUrl, page.url);
  return {
    ...words,
    noindex: fields.noindex || emptyFilter,
    canonical: original ?? page.url + search,
    // Its translations do not name it, and hreflang counts only where it is returned.
    alternates: fields.noindex || original ? [] : alternatesOf(page.site, translations),
    image: sharePictureOf([fields.image, root?.image], page),
    shared: {
      title: fields.ogTitle,
      description: fields.ogDescription,
      image: sharePictureOf([fields.ogImage], page),
    },
  };
}

function titleOf(body: PageBody, { page, root }: View): string {
  const made =
    page.path === '' ? (root?.metaTitle ?? page.site.name) : `${body.name} | ${page.site.name}`;
  const title = body.fields.metaTitle ?? made;
  if (!body.list) return title;
  const t = translate(labels, page);
  const number = body.list.pages.find(({ current }) => current)?.number ?? 1;
  return [...body.list.filteredBy, number > 1 && t('page', { number }), title]
    .filter(Boolean)
    .join(' | ');
}

function openingOf({ type, fields }: PageBody, { page }: View): string | undefined {
  if (fields.summary) return shortened(fields.summary);
  for (const { kind, text } of passagesOf(type.fields, fields, quietReading(page))) {
    if (kind === 'prose' && text.length >= SENTENCE_LENGTH) return shortened(text);
  }
  return undefined;
}

function shortened(text: string): string {
  const line = text.replace(/\s+/g, ' ');
  if (line.length <= DESCRIPTION_LENGTH) return line;
  const whole = line.slice(0, DESCRIPTION_LENGTH).replace(/[\s,;:.]+\S*$/, '');
  return `${whole.slice(0, DESCRIPTION_LENGTH - 1).toWellFormed()}…`;
}
