import reactRenderer from '@astrojs/react/server.js';
import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import ModuleList from '#src/layouts/ModuleList.astro';
import { examplePage, type Example } from '#src/page/example-page.ts';
import type { PageType } from '#src/page/page-type.ts';
import { blockOf, type PageStory, type Story } from '#src/page/story.ts';
import PageStoryView from '#workshop/frame/PageStory.astro';

export const container = await AstroContainer.create({
  // A container knows only Astro's own directives.
  manifest: { clientDirectives: new Map([['afterload', '/* afterload */']]) } as never,
});
container.addServerRenderer({ name: '@astrojs/react', renderer: reactRenderer });
container.addClientRenderer({ name: '@astrojs/react', entrypoint: '@astrojs/react/client.js' });

/** Through the real mapper, renderer and component. */
export function renderStory({ alias }: { alias: string }, story: Story, example: Example = {}) {
  return render(ModuleList, { blocks: [blockOf(alias, story)] }, story, example);
}

/** What a page of this type has in `<main>`. */
export function renderPageStory(type: PageType, story: PageStory, example: Example = {}) {
  return render(PageStoryView, { type, story }, story, example);
}

async function render(Component, props, story: Story, example: Example) {
  const logs = [];
  const page = {
    ...examplePage({ ...example, log: (_, event, fields) => logs.push({ event, ...fields }) }),
    ...story.page,
  };
  return { html: await container.renderToString(Component, { props, locals: { page } }), logs };
}
