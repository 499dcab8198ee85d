import type { Booking, Locale, Site } from './site.ts';

const locales: readonly Locale[] = [
  { code: 'pt', culture: 'pt-PT' },
  { code: 'en', culture: 'en-GB' },
];

const booking: Booking = { url: 'https://be.synxis.com/', chain: 25136 };

const groupHosts: Site['hosts'] = {
  local: ['localhost', '127.0.0.1'],
  dev: ['savoy-dev.wycreative.com'],
  stage: ['savoy-stage.wycreative.com'],
  qa: [],
  production: ['www.savoysignature.com', 'savoysignature.com'],
};

const defaults = { hosts: groupHosts, locales, defaultLocale: 'pt', booking };

export const SITES: readonly Site[] = [
  {
    ...defaults,
    key: 'savoy-signature',
    name: 'Savoy Signature',
    group: true,
    prefix: '',
    theme: 'savoy-signature',
    root: '5a701000-0000-4000-8000-000000000001',
  },
  {
    ...defaults,
    key: 'savoy-palace',
    name: 'Savoy Palace',
    prefix: '/savoypalacehotel',
    theme: 'savoy-palace',
    root: '5a701000-0000-4000-8000-000000000002',
    booking: { ...booking, hotel: 7990 },
  },
  {
    ...defaults,
    key: 'royal-savoy',
    name: 'Royal Savoy',
    prefix: '/royalsavoyhotel',
    theme: 'royal-savoy',
    root: '5a701000-0000-4000-8000-000000000003',
  },
  {
    ...defaults,
    key: 'saccharum',
    name: 'Saccharum',
    prefix: '/saccharumhotel',
    theme: 'saccharum',
    root: '5a701000-0000-4000-8000-000000000004',
  },
  {
    ...defaults,
    key: 'the-reserve',
    name: 'The Reserve',
    prefix: '/thereservehotel',
    theme: 'the-reserve',
    root: '5a701000-0000-4000-8000-000000000005',
  },
  {
    ...defaults,
    key: 'calheta-beach',
    name: 'Calheta Beach',
    prefix: '/calhetabeachhotel',
    theme: 'calheta-beach',
    root: '5a701000-0000-4000-8000-000000000006',
  },
  {
    ...defaults,
    key: 'gardens',
    name: 'Gardens',
    prefix: '/gardenshotel',
    theme: 'gardens',
    root: '5a701000-0000-4000-8000-000000000007',
  },
  {
    ...defaults,
    key: 'hotel-next',
    name: 'Hotel Next',
    hosts: {
      local: ['hotelnext.localhost'],
      dev: ['hotelnext-dev.wycreative.com'],
      stage: ['hotelnext-stage.wycreative.com'],
      qa: [],
      production: ['hotelnext.pt', 'www.hotelnext.pt'],
    },
    prefix: '',
    theme: 'hotel-next',
    root: '5a701000-0000-4000-8000-000000000008',
  },
];

/** The root node that holds what all hotels share: its GUID, or its URL segment. */
export const SHARED_ROOT = '5a701000-0000-4000-8000-000000000009';
