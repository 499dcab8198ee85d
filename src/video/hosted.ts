// Films on YouTube and Vimeo: from any address that people paste to the player that shows it.
import type { ThirdParty } from '../page/third-party.ts';

export interface HostedVideo {
  provider: ThirdParty;
  /** The film's own page, for a guest without JavaScript. */
  href: string;
  /** Starts at once, since it is only loaded by a click. */
  frame: string;
}

const YOUTUBE_PLAYER = 'https://www.youtube-nocookie.com';
const VIMEO_PLAYER = 'https://player.vimeo.com';

const providerAt = (name: string, origin: string): ThirdParty => ({
  name,
  consent: 'action',
  origins: { frame: [origin] },
});
const YOUTUBE = providerAt('YouTube', YOUTUBE_PLAYER);
const VIMEO = providerAt('Vimeo', VIMEO_PLAYER);

/** Only the id and a few checked values are taken, so no tracking parameter reaches a page. */
export function hostedVideoAt(url: URL): HostedVideo | undefined {
  const host = url.hostname.replace(/\.$/, '');
  if (/(^|\.)(youtube(-nocookie)?\.com|youtu\.be)$/.test(host)) return youTube(url);
  return /(^|\.)vimeo\.com$/.test(host) ? vimeo(url) : undefined;
}

/** developers.google.com/youtube/player_parameters */
function youTube(url: URL): HostedVideo | undefined {
  const { hostname, pathname, searchParams: query } = url;
  const inPath = hostname.includes('youtu.be')
    ? /^\/([\w-]+)/
    : /^\/(?:embed|shorts|live|video|watch|v|e)\/([\w-]+)/;
  const named = inPath.exec(pathname)?.[1] ?? query.get('v') ?? '';
  // A player of a playlist or of a channel has a word of eleven letters in the id's place.
  const id = /^(?!videoseries|live_stream)[\w-]{11}(?![\w-])/.exec(named)?.[0];
  const list = /^[\w-]{12,64}$/.exec(query.get('list') ?? '')?.[0];
  const start = secondsOf(url);
  const player = { autoplay: 1, playsinline: 1, rel: 0 };
  if (id) {
    // A watch page's `list` is only what the editor was browsing, but an embed's was chosen.
    const chosen = pathname.startsWith('/embed/') ? list : undefined;
    const end = Number(/^\d{1,6}$/.exec(query.get('end') ?? '')?.[0]) || undefined;
    return {
      provider: YOUTUBE,
      href: withQuery('https://www.youtube.com/watch', { v: id, list: chosen, t: start }),
      frame: withQuery(`${YOUTUBE_PLAYER}/embed/${id}`, { ...player, list: chosen, start, end }),
    };
  }
  if (!list) return undefined;
  return {
    provider: YOUTUBE,
    href: withQuery('https://www.youtube.com/playlist', { list }),
    frame: withQuery(`${YOUTUBE_PLAYER}/embed/videoseries`, { ...player, list }),
  };
}

/** A number after `showcase`, `album` or `event` is not a film's. An unlisted film needs its hash. */
const VIMEO_PATH =
  /^(?:\/channels\/[^/]+|\/[^/]+\/review|(?:\/[^/]+){0,2}\/videos?)?\/(\d{5,12})(?:\/([\da-f]{8,12}))?(?:\/|$)/;

function vimeo(url: URL): HostedVideo | undefined {
  const [, id, inPath] = VIMEO_PATH.exec(url.pathname) ?? [];
  if (!id) return undefined;
  const h = /^[\da-f]{8,12}$/.exec(url.searchParams.get('h') ?? '')?.[0] ?? inPath;
  const start = secondsOf(url);
  const from = start ? `#t=${start}s` : '';
  return {
    provider: VIMEO,
    href: `https://vimeo.com/${id}${h ? `/${h}` : ''}${from}`,
    // `dnt` stops the player from setting tracking cookies.
    frame: withQuery(`${VIMEO_PLAYER}/video/${id}`, { h, autoplay: 1, dnt: 1 }) + from,
  };
}

/** `90`, `90s` or `1m30s`, in the query or after the `#`. */
function secondsOf({ searchParams: query, hash }: URL): number | undefined {
  const time = query.get('t') ?? query.get('start') ?? /[#&]t=(\w+)/.exec(hash)?.[1] ?? '';
  const [, ...parts] = /^(?:(\d{1,2})h)?(?:(\d{1,4})m)?(?:(\d{1,6})s?)?$/.exec(time) ?? [];
  return parts.reduce((sum, part = '0') => sum * 60 + Number(part), 0) || undefined;
}

function withQuery(address: string, values: Record<string, string | number | undefined>): string {
  const given = Object.entries(values).filter(([, value]) => value !== undefined);
  return `${address}?${given.map((entry) => entry.join('=')).join('&')}`;
}
