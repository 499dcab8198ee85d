// Frames, players and plug-ins. Our own files, YouTube and Vimeo play. Anything else becomes a link.
import { hostedVideoAt, type HostedVideo } from '#src/video/hosted.ts';
import { imageUrl, ownMediaPath } from '../media.ts';
import { typedAddress } from '../typed-address.ts';
import { sizeOf } from './attributes.ts';
import type { TextContext } from './context.ts';
import { problems } from './html.problems.ts';
import { element, elementsOf, EMBEDS, textOf } from './nodes.ts';
import type { HtmlElement, HtmlNode } from './tree.ts';

const VIDEO_FILE = /\.(mp4|m4v|webm|ogv|mov)$/i;
const AUDIO_FILE = /\.(mp3|m4a|aac|wav|og[ga]|opus|flac|weba)$/i;

export function embedNodes(embed: HtmlElement, context: TextContext): HtmlNode[] {
  const addresses = addressesOf(embed);
  const files = addresses.flatMap((address) => ownMediaPath(address) ?? []);
  const player = playerOf(embed, files);
  if (player) return [player];
  const title = (embed.attributes.title ?? embed.attributes['aria-label'])?.trim();
  const [file] = files;
  if (file) {
    context.notify(problems.embedLinked({ url: file }));
    return linkInstead(file, title || context.t('other', { place: file.replace(/.*\//, '') }));
  }
  const url = addresses.map(outsideUrl).find(Boolean);
  if (url) return outsideEmbed(url, { tag: embed.tag, title }, context);
  const words = [...addresses, title ?? '', textOf(embed.children)].join(' ').trim();
  context.notify(problems.removed({ tag: embed.tag, words }));
  return [' '];
}

/** Every embed from another site passes here: to show a provider's in the page, add it here. */
function outsideEmbed(
  url: URL,
  { tag, title }: { tag: string; title: string | undefined },
  context: TextContext,
): HtmlNode[] {
  const video = hostedVideoAt(url);
  if (video) return posterOf(video, title, context);
  const { kind, href } = pageOf(url);
  const label = context.t(tag === 'video' || tag === 'audio' ? tag : kind, {
    place: new URL(href).hostname.replace(/^(www|player)\./, ''),
  });
  context.notify(problems.embedLinked({ url: url.href }));
  return linkInstead(href, title || label);
}

/** What the providers' own embed codes call every film. */
const STOCK_TITLE = /^(youtube video player|vimeo-player)$/i;

/** It has no picture, since the provider's would be a request before the click. */
function posterOf(video: HostedVideo, title: string | undefined, context: TextContext): HtmlNode[] {
  const { provider, href, frame } = video;
  context.allow(provider);
  const name = title && !STOCK_TITLE.test(title) ? title : context.t('play');
  const part = (kind: string, children: HtmlNode[] = []): HtmlElement =>
    element('span', { class: `player__${kind}` }, children);
  const note = context.t('provider', { provider: provider.name });
  const words = part('words', [part('title', [name]), ' ', part('note', [note])]);
  const attributes = { class: 'player', href, 'data-frame': frame, 'data-title': name };
  return [' ', element('a', attributes, [part('button'), words]), ' '];
}

/** Where a guest can see it. YouTube's and Google's players refuse to open outside a frame. */
function pageOf(url: URL): { kind: 'video' | 'map' | 'other'; href: string } {
  const { hostname, pathname, searchParams: query } = url;
  if (/(^|\.)youtube(-nocookie)?\.com$/.test(hostname)) {
    const id = /^\/(?:embed|v)\/([\w-]+)/.exec(pathname)?.[1];
    if (!id) return { kind: 'video', href: url.href };
    const page = new URL(
      id === 'videoseries' ? '/playlist' : `/watch?v=${id}`,
      'https://www.youtube.com',
    );
    for (const [from, to] of Object.entries({ list: 'list', start: 't' })) {
      const value = query.get(from);
      if (value) page.searchParams.set(to, value);
    }
    return { kind: 'video', href: page.href };
  }
  if (/^(www\.|maps\.)?google(\.\w{2,3}){1,2}$/.test(hostname) && pathname.startsWith('/maps')) {
    const [, longitude, latitude] = /!2d(-?[\d.]+)!3d(-?[\d.]+)/.exec(query.get('pb') ?? '') ?? [];
    const place = query.get('q') ?? (latitude && `${latitude},${longitude}`);
    const search = `https://www.google.com/maps/search/?api=1&query=${encodeURIComponent(place ?? '')}`;
    return { kind: 'map', href: place ? search : url.href };
  }
  if (/(^|\.)openstreetmap\.org$/.test(hostname)) return { kind: 'map', href: url.href };
  return {
    kind: /(^|\.)(vimeo\.com|youtu\.be)$/.test(hostname) ? 'video' : 'other',
    href: url.href,
  };
}

function addressesOf(embed: HtmlElement): string[] {
  return elementsOf([embed]).flatMap(({ tag, attributes }) => {
    const { src, data, name = '', value } = attributes;
    if (tag === 'param') return (/^(movie|src|url)$/i.test(name) && value) || [];
    if (tag !== 'source' && !EMBEDS.has(tag)) return [];
    return [attributes['data-src'], src, data].flatMap((address) => address?.trim() || []);
  });
}

/** Never starts by itself, and loads nothing but its first frame until it is played. */
function playerOf(embed: HtmlElement, files: string[]): HtmlElement | undefined {
  const { tag: given, attributes } = embed;
  const isPlayer = given === 'video' || given === 'audio';
  const playable = files.filter(
    (file) => isPlayer || VIDEO_FILE.test(file) || AUDIO_FILE.test(file),
  );
  if (playable.length === 0) return undefined;
  const sources = [...new Set(playable)].map((src) => element('source', { src }));
  const common = { controls: '', 'aria-label': attributes.title?.trim() || undefined };
  if (given === 'audio' || playable.every((file) => AUDIO_FILE.test(file)))
    return element('audio', { ...common, preload: 'none' }, sources);
  const poster = ownMediaPath(attributes.poster ?? '');
  const video = {
    ...common,
    playsinline: '',
    preload: poster ? 'none' : 'metadata',
    poster: poster && imageUrl({ path: poster, version: undefined }, 1280),
    ...sizeOf(attributes),
  };
  return element('video', video, [...sources, ...tracksOf(embed)]);
}

function tracksOf(video: HtmlElement): HtmlElement[] {
  return elementsOf(video.children).flatMap(({ tag, attributes }) => {
    const src = tag === 'track' && ownMediaPath(attributes.src ?? '');
    if (!src) return [];
    const { kind, srclang, label } = attributes;
    return element('track', { src, kind: kind === 'captions' ? kind : undefined, srclang, label });
  });
}

export function outsideUrl(address: string): URL | undefined {
  const url = URL.parse(typedAddress(address)?.href.replace(/^\/\//, 'https://') ?? '');
  return url && /^https?:$/.test(url.protocol) ? url : undefined;
}

/** With spaces, because what it stands for needed none to keep apart from the words around it. */
export function linkInstead(href: string, label: string): HtmlNode[] {
  return [' ', element('a', { href }, [label]), ' '];
}
