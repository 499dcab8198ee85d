// The document types. `savoy-edge cms push` creates them in Umbraco from these declarations.
import { mapper as header } from '#modules/m01-header/Header.mapper.ts';
import { mapper as footer } from '#modules/m02-footer/Footer.mapper.ts';
import { defineDocument, teaserFields, type DocumentType } from '../cms/content-types.ts';
import {
  blocks,
  choice,
  defineElement,
  heading,
  integer,
  lines,
  link,
  links,
  modules,
  required,
  responsiveImage,
  richText,
  text,
  toggle,
} from '../cms/fields/index.ts';
import { HOME_PAGE } from '../cms/routes.ts';

const metaFields = {
  metaTitle: text({ tab: 'Settings' }),
  metaDescription: text({ tab: 'Settings', multiline: true }),
};

export const pageFields = {
  ...teaserFields,
  modules: modules(),
  ...metaFields,
  canonicalUrl: text({
    tab: 'Settings',
    description: 'Only where another address is the original.',
  }),
  noindex: toggle({
    description: 'Keeps the page out of search engines, the sitemap and site search.',
  }),
};

export const ROOM_CATEGORIES = ['room', 'suite', 'villa'] as const;

export const homePage = defineDocument({
  alias: HOME_PAGE,
  name: 'Home page',
  children: [],
  fields: pageFields,
});

export const contentPage = defineDocument({
  alias: 'contentPage',
  name: 'Content page',
  children: ['contentPage'],
  fields: pageFields,
});

export const roomDetailPage = defineDocument({
  alias: 'roomDetailPage',
  name: 'Room',
  children: [],
  fields: {
    roomCategory: choice(ROOM_CATEGORIES, { tab: 'Content' }),
    description: richText(),
    area: integer({ min: 1, max: 2000, description: 'Square metres.' }),
    maxGuests: integer({ min: 1, max: 20 }),
    bed: text(),
    outlook: text({ description: 'The view, such as "Atlantic".' }),
    amenities: lines(),
    ...pageFields,
  },
});

export const roomsListPage = defineDocument({
  alias: 'roomsListPage',
  name: 'Rooms list',
  children: [roomDetailPage.alias],
  fields: pageFields,
});

export const diningDetailPage = defineDocument({
  alias: 'diningDetailPage',
  name: 'Restaurant or bar',
  children: [],
  fields: {
    cuisine: text(),
    description: richText(),
    openingHours: lines(),
    dressCode: text(),
    reservationLink: link(),
    ...pageFields,
  },
});

export const diningListPage = defineDocument({
  alias: 'diningListPage',
  name: 'Dining list',
  children: [diningDetailPage.alias],
  fields: pageFields,
});

export const contactPage = defineDocument({
  alias: 'contactPage',
  name: 'Contact page',
  children: [],
  fields: pageFields,
});

const labelOverride = defineElement({
  alias: 'labelOverride',
  name: 'Label',
  fields: {
    labelKey: required(
      text({ description: 'Such as header.book. /api/dictionary lists them all.' }),
    ),
    text: required(text()),
  },
});

const redirectRule = defineElement({
  alias: 'redirectRule',
  name: 'Redirect',
  fields: {
    fromPath: required(text({ description: 'The old address, such as /summer-offer.' })),
    destination: required(link()),
    statusCode: choice(['301', '302'], {
      tab: 'Content',
      description: '301 is permanent, 302 temporary.',
    }),
  },
});

export const siteRoot = defineDocument({
  alias: 'siteRoot',
  name: 'Hotel site',
  allowedAtRoot: true,
  children: [homePage, contentPage, roomsListPage, diningListPage, contactPage].map(
    ({ alias }) => alias,
  ),
  fields: {
    header: modules({ only: header }),
    footer: modules({ only: footer }),
    streetAddress: text(),
    postalCode: text(),
    locality: text(),
    phone: text(),
    email: text(),
    starRating: integer({ min: 1, max: 5 }),
    notFoundLinks: links({ description: 'Suggested on the 404 page. Without any, the menu is.' }),
    image: responsiveImage(),
    ...metaFields,
    labels: blocks(labelOverride, { tab: 'Settings' }),
    redirects: blocks(redirectRule, { tab: 'Settings' }),
  },
});

const promotion = defineElement({
  alias: 'promotion',
  name: 'Promotion',
  fields: { title: required(heading()), description: text({ multiline: true }), link: link() },
});

export const sharedRoot = defineDocument({
  alias: 'sharedRoot',
  name: 'Shared content',
  allowedAtRoot: true,
  children: [],
  fields: {
    legalLinks: links({
      description: 'Put the privacy policy first: the cookie banner links to it.',
    }),
    socialLinks: links(),
    promotions: blocks(promotion, { max: 3 }),
  },
});

export const PAGE_TYPES: readonly DocumentType[] = [
  homePage,
  contentPage,
  roomsListPage,
  roomDetailPage,
  diningListPage,
  diningDetailPage,
  contactPage,
];

export const DOCUMENT_TYPES: readonly DocumentType[] = [siteRoot, sharedRoot, ...PAGE_TYPES];
