import type { Names } from './names.ts';

/** What `--island` adds. */
export function islandFiles(names: Names): Record<string, string> {
  return {
    [`${names.component}.client.tsx`]: client(names),
    [`${names.component}.labels.ts`]: labels(names),
  };
}

const client = ({ block }: Names): string => `
import { useState, useSyncExternalStore, type ReactElement } from 'react';
import type { Translations } from '#src/i18n/translate.ts';
import { useTranslation } from '#src/i18n/use-translation.ts';

interface Props {
  description: string;
  translations: Translations<'show' | 'hide'>;
}

const never = () => () => undefined;

export function Island({ description, translations }: Props): ReactElement {
  const t = useTranslation(translations);
  const [shown, setShown] = useState(true);
  // The button keeps its room but is not offered until it works, so the page reads without JavaScript.
  const live = useSyncExternalStore(never, () => true, () => false);
  return (
    <>
      <p className="${block}__description" hidden={!shown}>{description}</p>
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
`;

const labels = ({ alias }: Names): string => `
import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('${alias}', {
  show: { pt: 'Mostrar detalhes', en: 'Show details' },
  hide: { pt: 'Ocultar detalhes', en: 'Hide details' },
});
`;
