import reactRenderer from '@astrojs/react/server.js';
import { experimental_AstroContainer as AstroContainer } from 'astro/container';
import ModuleList from '#src/layouts/ModuleList.astro';
import { examplePage, type Example } from '#src/page/example-page.ts';
import { blockOf, type Story } from '#src/page/story.ts';

export const container = await AstroContainer.create({
  // A container knows only Astro's own directives.
  manifest: { clientDirectives: new Map([['afterload', '/* afterload */']]) } as never,
});
container.addServerRenderer({ name: '@astrojs/react', renderer: reactRenderer });
container.addClientRenderer({ name: '@astrojs/react', entrypoint: '@astrojs/react/client.js' });

/** Through the real mapper, renderer and component. */
export async function renderStory(
  { alias }: { alias: string },
  story: Story,
  example: Example = {},
) {
  const logs = [];
  const page = {
    ...examplePage({ ...example, log: (_, event, fields) => logs.push({ event, ...fields }) }),
    ...story.page,
  };
  const blocks = [blockOf(alias, story)];
  const html = await container.renderToString(ModuleList, { props: { blocks }, locals: { page } });
  return { html, logs };
}
