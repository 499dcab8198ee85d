export type Hour = 'day' | 'golden' | 'dusk';

type Sky = readonly [zenith: string, middle: string, horizon: string, sea: string];

export interface Palette extends Record<Hour, Sky> {
  /** The darkest tone. Every shadow leans towards it, which holds a picture together. */
  ink: string;
  leaf: string;
  wall: string;
  cloth: string;
  bloom: string;
  signaturePlant: 'strelitzia' | 'cane' | 'fern' | 'agave';
  usualHour: Hour;
}

const WARM_STONE: Palette = {
  ink: '#261e1e',
  leaf: '#5d7048',
  wall: '#e6d3b8',
  cloth: '#9a6238',
  bloom: '#d9763f',
  signaturePlant: 'strelitzia',
  usualHour: 'golden',
  day: ['#7fa6b3', '#cdd6cc', '#f9e9cb', '#417a85'],
  golden: ['#7d8494', '#e2b48c', '#fddfa6', '#3f5c69'],
  dusk: ['#2b2c3d', '#86605a', '#f0aa6a', '#2b3140'],
};

const PALETTES = new Map<string, Palette>(
  Object.entries({
    'savoy-signature': WARM_STONE,
    'savoy-palace': {
      ink: '#0b1930',
      leaf: '#33665f',
      wall: '#ece3d2',
      cloth: '#1a365d',
      bloom: '#dcb062',
      signaturePlant: 'strelitzia',
      usualHour: 'golden',
      day: ['#35699f', '#9cc0d8', '#f6ecd4', '#1c5184'],
      golden: ['#24457a', '#97a1b3', '#fad796', '#1a365d'],
      dusk: ['#09142c', '#1f3d68', '#c9a96e', '#0f2344'],
    },
    'royal-savoy': {
      ink: '#30101e',
      leaf: '#566853',
      wall: '#efd5c9',
      cloth: '#7d2239',
      bloom: '#d9506f',
      signaturePlant: 'agave',
      usualHour: 'golden',
      day: ['#93adc6', '#ecd0cd', '#feecd9', '#527e94'],
      golden: ['#86658a', '#eaa3a0', '#fedcb6', '#644463'],
      dusk: ['#30152d', '#85304c', '#f59c82', '#3d1934'],
    },
    saccharum: {
      ink: '#15100b',
      leaf: '#62692f',
      wall: '#8a6a4a',
      cloth: '#a85a1c',
      bloom: '#eb9f34',
      signaturePlant: 'cane',
      usualHour: 'dusk',
      day: ['#5c7c76', '#c9bd8d', '#f9de9e', '#325952'],
      golden: ['#453024', '#bf7733', '#fcca6e', '#353123'],
      dusk: ['#171412', '#5a371d', '#e58f35', '#302417'],
    },
    'the-reserve': {
      ink: '#23162d',
      leaf: '#596f6d',
      wall: '#e6dde0',
      cloth: '#55325f',
      bloom: '#b98bc9',
      signaturePlant: 'fern',
      usualHour: 'golden',
      day: ['#a2a6c2', '#ddd6e2', '#faf1e9', '#737d9e'],
      golden: ['#6f618a', '#cbadbf', '#fce3d1', '#574e79'],
      dusk: ['#1c132d', '#503662', '#d5a9b5', '#291e40'],
    },
    'calheta-beach': {
      ink: '#0b3745',
      leaf: '#35896c',
      wall: '#f6e8cd',
      cloth: '#128d9b',
      bloom: '#f58a5e',
      signaturePlant: 'agave',
      usualHour: 'day',
      day: ['#2b9fc4', '#95d9e0', '#fcf4dc', '#0b95a5'],
      golden: ['#4aa6bb', '#c8e0d0', '#ffdfa6', '#128595'],
      dusk: ['#17496a', '#649ea6', '#fdc08c', '#0f5268'],
    },
    gardens: {
      ink: '#0a211a',
      leaf: '#357a4b',
      wall: '#d9dfc4',
      cloth: '#28593f',
      bloom: '#f0913a',
      signaturePlant: 'fern',
      usualHour: 'day',
      day: ['#72ada6', '#cadfc6', '#f9f3d2', '#307a72'],
      golden: ['#4d8478', '#c2c896', '#fde5a2', '#275e54'],
      dusk: ['#092022', '#215349', '#c4c585', '#0e302d'],
    },
    'hotel-next': {
      ink: '#190f4b',
      leaf: '#137f8c',
      wall: '#ffc9bd',
      cloth: '#4a2fe0',
      bloom: '#ff5558',
      signaturePlant: 'strelitzia',
      usualHour: 'golden',
      day: ['#2152ee', '#78a9ff', '#ffdcd2', '#1542d4'],
      golden: ['#5331d4', '#ff707e', '#ffca88', '#3629b4'],
      dusk: ['#150e55', '#6428c4', '#ff7470', '#1e157c'],
    },
  } satisfies Record<string, Palette>),
);

export function paletteOf(site: string): Palette {
  return PALETTES.get(site) ?? WARM_STONE;
}
