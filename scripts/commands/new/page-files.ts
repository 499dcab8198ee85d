// What a new page type starts with. Prettier lays each file out before it is written.
import type { Names } from './names.ts';

type PageNames = Omit<Names, 'id'>;

/** By file name. */
export function pageFiles(names: PageNames): Record<string, string> {
  const { component } = names;
  return {
    [`${component}.page.ts`]: declaration(names),
    [`${component}.astro`]: template(names),
    [`${component}.scss`]: styles(names),
    [`${component}.labels.ts`]: labels(names),
    [`${component}.stories.ts`]: stories(names),
    [`${component}.test.ts`]: tests(names),
  };
}

const declaration = ({ alias, title }: PageNames): string => `
import { lines, richText } from '#src/cms/fields/index.ts';
import { definePageType, SITE_ROOT } from '#src/page/page-type.ts';

export const pageType = definePageType({
  alias: '${alias}',
  name: '${title}',
  icon: 'icon-article',
  description: 'A description and a few highlights, with any modules.',
  parents: [SITE_ROOT],
  fields: {
    description: richText(),
    highlights: lines(),
  },
  structuredData: ({ about }) => ({ '@type': 'WebPage', ...about }),
});
`;

const template = ({ component, block }: PageNames): string => `---
import { translate } from '#src/i18n/labels.ts';
import type { TemplateProps } from '#src/page/page-type.ts';
import Facts from '#src/ui/Facts.astro';
import TitledPage from '../TitledPage.astro';
import { labels } from './${component}.labels.ts';
import type { pageType } from './${component}.page.ts';
import './${component}.scss';

type Props = TemplateProps<typeof pageType>;

const { name, fields } = Astro.props;
const t = translate(labels, Astro.locals.page);
---

<TitledPage {name} {fields}>
  <div class="${block} section container">
    {fields.description && <div class="prose" set:html={fields.description} />}
    <Facts facts={[{ term: t('highlights'), value: fields.highlights }]} />
  </div>
</TitledPage>
`;

const styles = ({ block }: PageNames): string => `
@use '../../../themes/shared/breakpoints' as from;

.${block} {
  display: grid;
  gap: var(--space-7);
  align-items: start;

  @include from.large {
    grid-template-columns: 2fr 1fr;
  }
}
`;

const labels = ({ alias }: PageNames): string => `
import { defineLabels } from '#src/i18n/labels.ts';

export const labels = defineLabels('${alias}', {
  highlights: { pt: 'Destaques', en: 'Highlights' },
});
`;

const stories = ({ title }: PageNames): string => `
import { pictureJson, richTextJson, type PageStories } from '#src/page/story.ts';

export const stories = {
  Default: {
    name: '${title}',
    properties: {
      summary: 'A few words from an editor.',
      description: richTextJson('<p>And a few more.</p>'),
      highlights: 'The first\\nThe second',
      ...pictureJson('garden'),
    },
  },
  MinimalContent: { name: '${title}', properties: {} },
} satisfies PageStories;
`;

const tests = ({ component, title }: PageNames): string => `
import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderPageStory } from '#tests/render-story.ts';
import { pageType } from './${component}.page.ts';
import { stories } from './${component}.stories.ts';

test('shows its name, description and highlights', async () => {
  const { html, logs } = await renderPageStory(pageType, stories.Default, { locale: 'pt' });
  expect(findElements(html, 'h1')).toMatchObject([{ text: '${title}' }]);
  expect(findElements(html, '.prose')).toMatchObject([{ text: 'And a few more.' }]);
  expect(findElements(html, 'dt')).toMatchObject([{ text: 'Destaques' }]);
  expect(logs).toEqual([]);
});

test('needs only a name', async () => {
  const { html } = await renderPageStory(pageType, stories.MinimalContent);
  expect(findElements(html, 'h1')).toHaveLength(1);
  expect(findElements(html, 'dt')).toEqual([]);
});
`;
