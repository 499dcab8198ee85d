import type { PageContext } from './context.ts';

export const RESOURCE_KINDS = [
  'script',
  'style',
  'font',
  'connect',
  'img',
  'media',
  'frame',
] as const;

export interface ThirdParty {
  name: string;
  /**
   * What must come before the first request to it: the guest's own action, such as a click on a
   * film's poster, or a category of the cookie banner. An island asks `useConsentTo()`.
   */
  consent: 'action' | 'analytics' | 'marketing';
  /** Sources for the content security policy, such as `https://player.example.com`. */
  origins: Partial<Record<(typeof RESOURCE_KINDS)[number], readonly string[]>>;
}

/** Those that a module or page type uses. A function may name them only for some content or sites. */
export type ThirdParties<Props> = readonly ThirdParty[] | Chooser<Props>['choose'];

/** As a method, so that a declaration with its own props still fits among declarations in general. */
interface Chooser<Props> {
  choose(props: Props, page: PageContext): readonly ThirdParty[];
}

/** Lets them into the content security policy of this page alone. */
export function allowOnPage<Props>(
  page: PageContext,
  parties: ThirdParties<Props> | undefined,
  props: Props,
): void {
  page.thirdParties.push(
    ...(typeof parties === 'function' ? parties(props, page) : (parties ?? [])),
  );
}
