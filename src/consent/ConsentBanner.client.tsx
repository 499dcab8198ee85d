import { useEffect, useRef, type ReactElement } from 'react';
import type { Translations } from '../i18n/translate.ts';
import { useTranslation } from '../i18n/use-translation.ts';
import { useModuleRoot } from '../islands/use-module-root.ts';
import type { Choice } from '../stores/consent-storage.ts';
import { rootStore } from '../stores/root-store.ts';
import type { labels } from './consent.labels.ts';
import { useConsent } from './use-consent.ts';

type Key = keyof typeof labels.entries;

interface Props {
  translations: Translations<Key>;
  gtmId: string | undefined;
  notFound: boolean | undefined;
  policy: { href: string; label: string } | undefined;
}

const { consent } = rootStore;

/** Always in the page. `data-consent-open` on the root element shows it. */
export function ConsentBanner({ translations, gtmId, notFound, policy }: Props): ReactElement {
  const t = useTranslation(translations);
  const { banner, choice } = useConsent(gtmId, notFound);
  const [panel, ref] = useModuleRoot();
  const opener = useRef<HTMLElement>(null);
  const detailed = banner === 'categories';

  useEffect(() => {
    const reopen = ({ target }: Event): void => {
      if (!(target instanceof HTMLElement && 'consentSettings' in target.dataset)) return;
      opener.current = target;
      consent.showCategories();
    };
    addEventListener('click', reopen);
    return () => removeEventListener('click', reopen);
  }, []);

  useEffect(() => {
    // Not `banner`, which during hydration is still the server's.
    const open = consent.getSnapshot().banner !== 'closed';
    document.documentElement.toggleAttribute('data-consent-open', open);
    // Only the guest opens the categories, so the first question never takes focus.
    if (banner === 'categories') panel?.focus({ preventScroll: true });
  }, [banner, panel]);

  const close = (chosen?: Choice): void => {
    if (chosen) consent.decide(chosen);
    else consent.dismiss();
    opener.current?.focus({ preventScroll: true });
  };

  const save = (): void => {
    const ticked = (name: keyof Choice): boolean =>
      !!panel?.querySelector(`[name=${name}]:checked`);
    close({ analytics: ticked('analytics'), marketing: ticked('marketing') });
  };

  const all = (label: Key, allowed: boolean): ReactElement => (
    <button
      type="button"
      className="button button--outline button--small"
      data-early
      onClick={() => close({ analytics: allowed, marketing: allowed })}
    >
      {t(label)}
    </button>
  );

  return (
    <section
      ref={ref}
      className={`consent surface${detailed ? ' consent--detailed' : ''}`}
      aria-label={t('title')}
      tabIndex={-1}
      data-early-root
      data-nosnippet
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <div className="consent__body container">
        <p className="consent__question">
          <strong>{t('title')}.</strong> {t('question')}{' '}
          {policy && <a href={policy.href}>{policy.label}</a>}
        </p>
        {detailed && (
          <div className="consent__categories">
            {(['necessary', 'analytics', 'marketing'] as const).map((name) => (
              <label key={name} className="field__check">
                <input
                  type="checkbox"
                  name={name}
                  disabled={name === 'necessary'}
                  defaultChecked={name === 'necessary' || choice?.[name]}
                />
                {t(name)}
              </label>
            ))}
          </div>
        )}
        <div className="consent__actions">
          {all('reject', false)}
          {all('accept', true)}
          <button
            type="button"
            className="consent-link"
            data-early
            onClick={detailed ? save : () => consent.showCategories()}
          >
            {t(detailed ? 'save' : 'choose')}
          </button>
        </div>
      </div>
    </section>
  );
}
