// From Google's guide: developers.google.com/tag-platform/security/guides/csp
import type { ThirdParty } from '../page/third-party.ts';

/** Ads calls the Google domain of the guest's country, and a policy has no wildcard for those. */
const COUNTRIES = 'pt co.uk de fr es nl be ch at ie it pl cz dk se no fi ca com.br'.split(' ');

/** A wildcard does not cover the bare domain. */
const CONTAINER = ['https://*.googletagmanager.com', 'https://googletagmanager.com'];
const PREVIEW_MODE = 'https://tagmanager.google.com';
const ADS = [
  'https://www.googleadservices.com',
  'https://pagead2.googlesyndication.com',
  'https://googleads.g.doubleclick.net',
];
const BEACONS = [
  ...CONTAINER,
  ...ADS,
  'https://*.google-analytics.com',
  'https://*.google.com',
  'https://google.com',
  'https://*.g.doubleclick.net',
  'https://ad.doubleclick.net',
  ...COUNTRIES.map((country) => `https://*.google.${country}`),
];

/** With Analytics, Ads and Preview Mode. Add the origins of your container's other tags here. */
export const TAG_MANAGER: ThirdParty = {
  name: 'Google Tag Manager',
  consent: 'analytics',
  origins: {
    script: [...CONTAINER, ...ADS, PREVIEW_MODE, 'https://www.google.com'],
    style: [...CONTAINER, PREVIEW_MODE, 'https://fonts.googleapis.com'],
    font: ['https://fonts.gstatic.com', 'data:'],
    connect: BEACONS,
    img: [...BEACONS, 'https://ssl.gstatic.com', 'https://www.gstatic.com'],
    frame: CONTAINER,
  },
};
