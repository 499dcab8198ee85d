// The two kinds of root. `savoy-edge cms push` creates them in Umbraco from these declarations.
import { mapper as header } from '#modules/m01-header/Header.mapper.ts';
import { mapper as footer } from '#modules/m02-footer/Footer.mapper.ts';
import { mapper as alert } from '#modules/m22-alert/Alert.mapper.ts';
import { defineDocument } from '../cms/content-types.ts';
import { contactDetail } from '../cms/fields/contact.ts';
import {
  blocks,
  choice,
  coordinates,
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
import { brandFields } from '../page/brand.ts';
import { metaFields } from '../page/page-fields.ts';
import { SITE_ROOT } from '../page/page-type.ts';

export const labelOverride = defineElement({
  alias: 'labelOverride',
  name: 'Label',
  icon: 'icon-tag',
  description: 'This hotel’s own wording for one of the site’s fixed labels.',
  fields: {
    labelKey: required(
      text({ name: 'Key', description: 'Such as header.book. /api/dictionary lists them all.' }),
    ),
    text: required(text()),
  },
});

const redirectRule = defineElement({
  alias: 'redirectRule',
  name: 'Redirect',
  icon: 'icon-directions-alt',
  description: 'Sends guests from an old address to a new one.',
  fields: {
    fromPath: required(text({ name: 'Old address', description: 'Such as /summer-offer.' })),
    destination: required(link()),
    statusCode: choice(['301', '302'], {
      tab: 'Content',
      name: 'Kind',
      labels: { 301: 'permanent', 302: 'temporary' },
    }),
  },
});

export const siteRoot = defineDocument({
  alias: SITE_ROOT,
  name: 'Hotel site',
  icon: 'icon-company',
  description: 'One hotel: its header, footer and contact details, with its pages below.',
  allowedAtRoot: true,
  // Each page type says whether it may stand here.
  children: [],
  fields: {
    alert: modules({
      only: alert,
      description: 'A banner above every page in this language. Delete it to take it down.',
    }),
    header: modules({ only: header }),
    footer: modules({ only: footer }),
    streetAddress: text({ shared: true }),
    postalCode: text({ shared: true }),
    locality: text({ shared: true, name: 'Town' }),
    coordinates: coordinates({ shared: true }),
    phone: contactDetail('phone', {
      description: 'With its country code, such as +351 291 000 000.',
    }),
    email: contactDetail('email'),
    starRating: integer({ min: 1, max: 5 }),
    bookDirect: text({
      name: 'Why book direct',
      description: 'One short line under the booking form, such as: Breakfast is on us.',
    }),
    notFoundLinks: links({
      name: 'Links for a missing page',
      description: 'Suggested on the 404 page. Without any, the menu is.',
    }),
    ...brandFields,
    image: responsiveImage(),
    ...metaFields,
    labels: blocks(labelOverride, {
      tab: 'Settings',
      description: 'This hotel’s own wording for fixed labels, such as Book.',
    }),
    redirects: blocks(redirectRule, { tab: 'Settings' }),
  },
});

const promotion = defineElement({
  alias: 'promotion',
  name: 'Promotion',
  icon: 'icon-megaphone',
  description: 'An offer that every hotel shows.',
  fields: { title: required(heading()), description: text({ multiline: true }), link: link() },
});

export const sharedRoot = defineDocument({
  alias: 'sharedRoot',
  name: 'Shared content',
  icon: 'icon-globe',
  description: 'What every hotel shows: legal links, social links and promotions.',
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
