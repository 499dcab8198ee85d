// The two kinds of root. `savoy-edge cms push` creates them in Umbraco from these declarations.
import { mapper as header } from '#modules/m01-header/Header.mapper.ts';
import { mapper as footer } from '#modules/m02-footer/Footer.mapper.ts';
import { defineDocument } from '../cms/content-types.ts';
import { contactDetail } from '../cms/fields/contact.ts';
import {
  blocks,
  choice,
  defineElement,
  heading,
  integer,
  link,
  links,
  modules,
  required,
  responsiveImage,
  text,
} from '../cms/fields/index.ts';
import { metaFields } from '../page/page-fields.ts';
import { SITE_ROOT } from '../page/page-type.ts';

export const labelOverride = defineElement({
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
  alias: SITE_ROOT,
  name: 'Hotel site',
  allowedAtRoot: true,
  // Each page type says whether it may stand here.
  children: [],
  fields: {
    header: modules({ only: header }),
    footer: modules({ only: footer }),
    streetAddress: text(),
    postalCode: text(),
    locality: text(),
    phone: contactDetail('phone'),
    email: contactDetail('email'),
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
