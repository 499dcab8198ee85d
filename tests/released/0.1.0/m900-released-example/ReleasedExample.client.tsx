import { useState, useSyncExternalStore, type ReactElement } from 'react';
import type { Translations } from '../../src/i18n/translate.ts';
import { useTranslation } from '../../src/i18n/use-translation.ts';

interface Props {
  description: string;
  translations: Translations<'show' | 'hide'>;
}

const never = () => () => undefined;

export function Island({ description, translations }: Props): ReactElement {
  const t = useTranslation(translations);
  const [shown, setShown] = useState(true);
  // The button keeps its room but is not offered until it works, so the page reads without JavaScript.
  const live = useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
  return (
    <>
      <p className="released-example__description" hidden={!shown}>
        {description}
      </p>
      <button
        type="button"
        className="button button--text"
        style={{ visibility: live ? undefined : 'hidden' }}
        onClick={() => setShown(!shown)}
      >
        {t(shown ? 'hide' : 'show')}
      </button>
    </>
  );
}
