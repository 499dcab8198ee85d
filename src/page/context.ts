import { problems } from '../cms/fields/field.problems.ts';
import { propertyAt, type Reading } from '../cms/fields/field.ts';
import type { Coordinates, Heading, Link } from '../cms/fields/index.ts';
import { hrefOf, type LinkBase } from '../cms/links.ts';
import type { Place } from '../cms/routes.ts';
import type { Audience } from '../i18n/labels.ts';
import type { Log } from '../log.ts';
import { recordNotice, type Notice, type Source } from '../notices/notice.ts';
import { defaultLocaleOf, listedSites, localeByCode, pathOf, urlOf } from '../sites/addresses.ts';
import type { Locale, Site } from '../sites/site.ts';
import type { Brand } from './brand.ts';
import type { ThirdParty } from './third-party.ts';

export interface MenuEntry {
  name: string;
  href: string;
  /** `page` for this very page, `section` for one above it. */
  current: 'page' | 'section' | undefined;
  children: MenuEntry[];
}

export interface Language {
  locale: Locale;
  /** This page in that language; its home page where this one is not published in it. */
  href: string;
  translated: boolean;
}

export interface ContactDetails {
  coordinates?: Coordinates;
  streetAddress?: string;
  postalCode?: string;
  locality?: string;
  phone?: string;
  email?: string;
  starRating?: number;
}

export interface SharedContent {
  legalLinks: Link[];
  socialLinks: Link[];
  promotions: { title: Heading; description: string | undefined; link: Link | undefined }[];
}

/** A form post that was made without JavaScript and refused, shown again. Never cached. */
export interface FormOutcome {
  formId: string;
  message: string;
  values: Record<string, string>;
  errors: Record<string, string[]>;
}

/** What every module may know of its page: `Astro.locals.page`. None of it depends on the guest. */
export interface PageContext extends LinkBase, Audience {
  /** Within the site and language; empty for the home page. */
  path: string;
  /** Absolute and canonical, without a query. */
  url: string;
  homeHref: string;
  /** The CMS item's id; missing on error pages. */
  id?: string;
  menu: MenuEntry[];
  /** From the home page down to this one; empty on the home page. */
  breadcrumbs: { name: string; href: string }[];
  languages: Language[];
  /** Every listed site, which may include this one, at its home page in this language. */
  hotels: { site: Site; href: string }[];
  contact: ContactDetails;
  /** The hotel's logos and icon. Missing where its root could not be read. */
  brand?: Brand;
  /** The hotel's line on why to book here, for beside a booking form. */
  bookDirect?: string | undefined;
  shared: SharedContent;
  h1: Reading['h1'];
  /** Grows as modules render, and then joins the page's content security policy. */
  thirdParties: ThirdParty[];
  log: Log;
  /** Present only where someone will read them, so never for a guest. */
  notices?: Notice[];
  /** `framed`: in the page view, which has its own notices and way to the form. */
  preview?: { editUrl: string; framed?: boolean };
  formOutcome?: FormOutcome;
  recaptchaSiteKey?: string;
}

/** What is known with no CMS at all, which is what the error pages stand on. */
export function barePage(base: LinkBase, path: string, log: Log): PageContext {
  const { site, locale, hosting } = base;
  return {
    site,
    locale,
    hosting,
    path,
    log,
    url: urlOf(site, locale, path, hosting),
    homeHref: pathOf(site, locale),
    menu: [],
    breadcrumbs: [],
    languages: languagesOf(site, []),
    hotels: listedSites(hosting.environment).map((hotel) => {
      const language = localeByCode(hotel, locale.code) ?? defaultLocaleOf(hotel);
      return { site: hotel, href: hrefOf({ site: hotel, locale: language, path: '' }, base) };
    }),
    contact: {},
    shared: { legalLinks: [], socialLinks: [], promotions: [] },
    labelOverrides: {},
    thirdParties: [],
    h1: { taken: false },
  };
}

export function languagesOf(site: Site, places: readonly Place[]): Language[] {
  return site.locales.map((locale) => {
    const place = places.find((candidate) => candidate.locale === locale);
    return { locale, href: pathOf(site, locale, place?.path), translated: place !== undefined };
  });
}

/** For reading the fields of one module or document type, whose alias its notices then name. */
export function readingOf(
  page: PageContext,
  module: string,
  holder: Pick<Source, 'item' | 'block'> = {},
): Reading {
  const { site, locale, hosting, h1, labelOverrides } = page;
  return {
    site,
    locale,
    hosting,
    h1,
    labelOverrides,
    allow: (party) => void page.thirdParties.push(party),
    report(field, logged, { problem, ...details } = {}) {
      const source = {
        module,
        field,
        ...(!details.item && holder),
        ...details,
        property: details.property ?? propertyAt(field),
      };
      recordNotice(page, problem ?? problems.unusable({ detail: logged }), source, logged);
    },
  };
}
