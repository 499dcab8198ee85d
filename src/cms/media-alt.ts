// A media item's own alt text. Umbraco's media has no languages, so each has a property of its own.
import type { Locale } from '../sites/site.ts';
import type { Properties } from './answers.ts';

/** The first is the one that `cms push` adds. A library that was built by hand may have another. */
export const ALT_ALIASES = ['altText', 'alt', 'alternativeText'] as const;

/** Such as `altTextEn`. */
export function altAliasOf({ code }: Pick<Locale, 'code'>): string {
  return ALT_ALIASES[0] + code.replace(/(?:^|\W)(\w)/g, (_, first: string) => first.toUpperCase());
}

export function mediaAltOf(properties: Properties, locale: Locale): string | undefined {
  return [altAliasOf(locale), ...ALT_ALIASES]
    .map((alias) => properties[alias])
    .map((text) => (typeof text === 'string' ? text.trim() : ''))
    .find(Boolean);
}
