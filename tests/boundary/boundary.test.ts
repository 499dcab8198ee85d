import { globSync, readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { examplePage } from '#src/page/example-page.ts';
import { findElements } from '../find-elements.ts';
import { container } from '../render-story.ts';
import TwoModules from './TwoModules.astro';

// React prints what an island throws.
vi.spyOn(console, 'error').mockReturnValue();

describe.each(['in its island', 'after its island'])('a module that throws %s', (where) => {
  test.each([0, 50])('leaves later islands their scripts, when one takes %i ms', async (delay) => {
    const logs = [];
    const page = examplePage({ log: (_, event, fields) => logs.push({ event, ...fields }) });
    const html = await container.renderToString(TwoModules, {
      props: { where, delay },
      locals: { page },
    });

    expect(logs).toMatchObject([{ event: 'module.hidden', module: 'failing' }]);
    expect(findElements(html, 'astro-island').map(({ text }) => text)).toEqual(['later', 'last']);
    expect(findElements(html, 'script').map(({ text }) => text)).toEqual([
      '/* afterload */',
      expect.stringMatching(/customElements\.define\(.astro-island/),
    ]);
  });
});

test('a preview marks the place of a module that throws', async () => {
  const page = { ...examplePage(), preview: { editUrl: '' } };
  const props = { where: 'after its island', delay: 0 };
  const html = await container.renderToString(TwoModules, { props, locals: { page } });
  expect(page.notices).toMatchObject([{ code: 'module.failed', block: 'key' }]);
  expect(findElements(html, '.hidden-module')).toMatchObject([
    { id: 'hidden-key', text: expect.stringContaining('its code failed') },
  ]);
});

// Astro writes the islands' scripts once, into the first text that holds an island. A module that
// made such text and then threw would take them with it, and no island on the page would start.
test('nothing within a boundary renders a slot to text', () => {
  const files = globSync('{modules,src/ui,src/islands}/**/*.astro');
  expect(files).toContain('src/ui/Button.astro');
  expect(files.filter((file) => readFileSync(file, 'utf8').includes('slots.render'))).toEqual([]);
});
