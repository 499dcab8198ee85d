import { describe, expect, test } from 'vitest';
import { examplePage } from '../../src/page/example-page.ts';
import { findElements } from '../find-elements.ts';
import { container } from '../render-story.ts';
import TwoModules from './TwoModules.astro';

describe.each(['in its island', 'after its island', 'after rendering its island to text'])('a module that throws %s', (where) => {
  test.each([0, 50])('leaves later islands their scripts, when one takes %i ms', async (delay) => {
    const logs = [];
    const page = examplePage({ log: (_, event, fields) => logs.push({ event, ...fields }) });
    const html = await container.renderToString(TwoModules, { props: { where, delay }, locals: { page } });

    expect(logs).toMatchObject([{ event: 'module.hidden', module: 'failing' }]);
    expect(findElements(html, 'astro-island').map(({ text }) => text)).toEqual(['later', 'last']);
    expect(findElements(html, 'script').map(({ text }) => text)).toEqual([
      '/* afterload */',
      expect.stringMatching(/customElements\.define\(.astro-island/),
    ]);
  });
});
