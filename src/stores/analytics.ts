// The page's `dataLayer`. Nothing in it leaves the browser until Tag Manager is loaded.
import type { Choice } from './consent-storage.ts';

declare global {
  interface Window {
    dataLayer?: unknown[];
  }
}

/** `fields` never hold what a guest typed. */
export function track(event: string, fields: Record<string, string | number | boolean>): void {
  dataLayer().push({ event, ...fields });
}

let loaded = false;

/** Consent Mode v2 in its basic form: Tag Manager is not even fetched until something is allowed. */
export function applyChoice(choice: Choice, gtmId: string | undefined): void {
  dataLayer().push(command('consent', 'update', signalsOf(choice)));
  if (loaded || !gtmId || !(choice.analytics || choice.marketing)) return;
  loaded = true;
  track('gtm.js', { 'gtm.start': Date.now() });
  const script = document.createElement('script');
  script.src = `https://www.googletagmanager.com/gtm.js?id=${encodeURIComponent(gtmId)}`;
  document.head.append(script);
}

/** Whoever asks first, the denied default is its first entry. */
export function dataLayer(): unknown[] {
  return (window.dataLayer ??= [
    command('consent', 'default', signalsOf({ analytics: false, marketing: false })),
  ]);
}

function signalsOf({ analytics, marketing }: Choice): Record<string, string> {
  const ads = marketing ? 'granted' : 'denied';
  return {
    analytics_storage: analytics ? 'granted' : 'denied',
    ad_storage: ads,
    ad_user_data: ads,
    ad_personalization: ads,
  };
}

const command: (...words: unknown[]) => IArguments = function () {
  // eslint-disable-next-line prefer-rest-params -- Tag Manager takes a command only as `arguments`, never as an array.
  return arguments;
};
