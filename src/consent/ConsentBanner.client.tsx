import { useEffect, useRef, type ReactElement } from 'react';
import type { Translate, Translations } from '../i18n/translate.ts';
import { useTranslation } from '../i18n/use-translation.ts';
import type { Choice } from '../stores/consent-storage.ts';
import type { ConsentState } from '../stores/consent-store.ts';
import { rootStore } from '../stores/root-store.ts';
import type { labels } from './consent.labels.ts';
import { useClearance } from './use-clearance.ts';
import { useConsent } from './use-consent.ts';

type Key = keyof typeof labels.entries;

interface Props {
  translations: Translations<Key>;
  gtmId: string | undefined;
  notFound: boolean | undefined;
  policy: { href: string; label: string } | undefined;
}

const { consent } = rootStore;

export function ConsentBanner({ translations, gtmId, notFound, policy }: Props): ReactElement {
  const t = useTranslation(translations);
  const state = useConsent(gtmId, notFound);
  const opener = useRef<HTMLElement>(null);

  useEffect(() => {
    const reopen = ({ target }: Event): void => {
      if (!(target instanceof HTMLElement && 'consentSettings' in target.dataset)) return;
      opener.current = target;
      consent.showCategories();
    };
    addEventListener('click', reopen);
    return () => removeEventListener('click', reopen);
  }, []);

  const close = (choice?: Choice): void => {
    if (choice) consent.decide(choice);
    else consent.dismiss();
    opener.current?.focus({ preventScroll: true });
  };

  return <>{state.banner !== 'closed' && <Panel {...state} {...{ t, close, policy }} />}</>;
}

interface PanelProps extends ConsentState, Pick<Props, 'policy'> {
  t: Translate<Key>;
  close: (choice?: Choice) => void;
}

function Panel({ banner, choice, t, close, policy }: PanelProps): ReactElement {
  const panel = useRef<HTMLElement>(null);
  const detailed = banner === 'categories';
  useClearance(panel);
  // Only the guest opens the categories, so the first question never takes focus.
  useEffect(() => {
    if (detailed) panel.current?.focus();
  }, [detailed]);

  const all = (label: Key, allowed: boolean): ReactElement => (
    <button
      type="button"
      className="button button--outline button--small"
      onClick={() => close({ analytics: allowed, marketing: allowed })}
    >
      {t(label)}
    </button>
  );

  return (
    <section
      ref={panel}
      className="consent surface"
      aria-label={t('title')}
      tabIndex={-1}
      onKeyDown={({ key }) => key === 'Escape' && close()}
    >
      <form
        onSubmit={(event) => {
          event.preventDefault();
          if (!detailed) return consent.showCategories();
          const ticked = new FormData(event.currentTarget);
          close({ analytics: ticked.has('analytics'), marketing: ticked.has('marketing') });
        }}
      >
        <p className="eyebrow">{t('title')}</p>
        <p className="consent__question">
          {t('question')} {policy && <a href={policy.href}>{policy.label}</a>}
        </p>
        {detailed &&
          (['necessary', 'analytics', 'marketing'] as const).map((name) => (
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
        <div className="consent__actions">
          {all('reject', false)}
          {all('accept', true)}
          <button className="consent-link">{t(detailed ? 'save' : 'choose')}</button>
        </div>
      </form>
    </section>
  );
}
