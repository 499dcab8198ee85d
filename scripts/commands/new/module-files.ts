// What a new module starts with. Prettier lays each file out before it is written.
import { islandFiles } from './island-files.ts';
import type { Names } from './names.ts';

/** By file name. Identifiers never come from the name, which might be a word that is imported. */
export function moduleFiles(names: Names, island: boolean): Record<string, string> {
  const { component } = names;
  return {
    'index.ts': index(names),
    [`${component}.mapper.ts`]: mapper(names),
    [`${component}.astro`]: markup(names, island),
    [`${component}.scss`]: styles(names),
    [`${component}.stories.ts`]: stories(names),
    [`${component}.test.ts`]: tests(names, island),
    ...(island && islandFiles(names)),
  };
}

const index = ({ component }: Names): string => `
import { defineModule } from '#src/page/module.ts';
import Component from './${component}.astro';
import { mapper } from './${component}.mapper.ts';

export const module = defineModule(mapper, Component);
`;

const mapper = ({ id, alias, title }: Names): string => `
import { defineMapper } from '#src/cms/content-types.ts';
import { heading, link, required, responsiveImage, text } from '#src/cms/fields/index.ts';

export const mapper = defineMapper({
  id: '${id}',
  alias: '${alias}',
  name: '${title}',
  icon: 'icon-brick',
  description: 'A title, a short text, a link and a picture.',
  fields: {
    title: required(heading()),
    description: text({ multiline: true }),
    link: link(),
    image: responsiveImage(),
  },
});
`;

function markup({ component, block }: Names, island: boolean): string {
  const only = (line: string): string => (island ? `${line}\n` : '');
  const description = island
    ? `<Island {description} translations={translationsOf(labels, Astro.locals.page)} client:afterload />`
    : `<p class="${block}__description">{description}</p>`;
  return `---
${only(`import { translationsOf } from '#src/i18n/labels.ts';`)}\
import { moduleAttributes, type ModuleProps } from '#src/page/module.ts';
import Button from '#src/ui/Button.astro';
import Heading from '#src/ui/Heading.astro';
import ResponsiveImage from '#src/ui/ResponsiveImage.astro';
${only(`import { Island } from './${component}.client.tsx';`)}\
${only(`import { labels } from './${component}.labels.ts';`)}\
import { mapper } from './${component}.mapper.ts';
import './${component}.scss';

type Props = ModuleProps<typeof mapper>;

const { title, description, link, image, block } = Astro.props;
const sizes = '(min-width: 1024px) 45vw, 90vw';
---

<section class="${block} section container" {...moduleAttributes(mapper)}>
  <div class="${block}__text">
    <Heading heading={title} />
    {description && ${description}}
    {link && <Button {link} />}
  </div>
  {image && <ResponsiveImage picture={image} frame="landscape" {sizes} priority={block.first} />}
</section>
`;
}

const styles = ({ block }: Names): string => `
@use '../../themes/shared/breakpoints' as from;

.${block} {
  display: grid;
  gap: var(--space-6);
  align-items: center;
  padding: var(--space-6);
  background: var(--color-tint);

  @include from.large {
    grid-auto-columns: minmax(0, 1fr);
    grid-auto-flow: column;
  }

  &__text {
    display: grid;
    gap: var(--space-4);
    justify-items: start;
  }

  &__description {
    max-width: var(--width-text);
    white-space: pre-line;
  }
}
`;

const stories = ({ title }: Names): string => `
import { headingJson, linkJson, pictureJson, type Stories } from '#src/page/story.ts';

export const stories = {
  Default: {
    properties: {
      title: headingJson('${title}'),
      description: 'A few words from an editor.',
      link: linkJson('Discover', 'https://example.com/'),
      ...pictureJson('garden'),
    },
  },
  MinimalContent: { properties: { title: headingJson('${title}') } },
  EmptyState: { properties: {}, hidden: true },
} satisfies Stories;
`;

const ISLAND_TEST = `
test('gives its island the labels of the page’s language', async () => {
  const { html } = await renderStory(mapper, stories.Default, { locale: 'pt' });
  expect(findElements(html, 'astro-island')).toMatchObject([{ props: expect.stringContaining('Ocultar') }]);
});
`;

const tests = ({ component, id, alias, title, block }: Names, island: boolean): string => `
import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { renderStory } from '#tests/render-story.ts';
import { mapper } from './${component}.mapper.ts';
import { stories } from './${component}.stories.ts';

test('shows its title, description, link and picture', async () => {
  const { html, logs } = await renderStory(mapper, stories.Default);
  expect(findElements(html, 'section')).toMatchObject([{ 'data-module-id': '${id}' }]);
  expect(findElements(html, 'h2')).toMatchObject([{ text: '${title}' }]);
  expect(findElements(html, '.${block}__description')).toMatchObject([{ text: 'A few words from an editor.' }]);
  expect(findElements(html, 'a')).toMatchObject([{ href: 'https://example.com/' }]);
  expect(findElements(html, 'img')).toHaveLength(1);
  expect(logs).toEqual([]);
});
${island ? ISLAND_TEST : ''}
test('needs only a title', async () => {
  const { html } = await renderStory(mapper, stories.MinimalContent);
  expect(findElements(html, 'h2')).toHaveLength(1);
  expect(findElements(html, 'a')).toEqual([]);
});

test('is left out without a title, and the log says why', async () => {
  const { html, logs } = await renderStory(mapper, stories.EmptyState);
  expect(html.trim()).toBe('');
  expect(logs).toMatchObject([{ event: 'module.hidden', module: '${alias}', field: 'title' }]);
});
`;
