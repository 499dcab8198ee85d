import { execFile } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { beforeAll, describe, expect, test } from 'vitest';
import { demoId } from '#demo/content/ids.ts';
import { headingJson, linkJson, richTextJson } from '#src/page/story.ts';
import { findElements } from '#tests/find-elements.ts';
import { previewLink } from '#workers/render/preview/preview-link.ts';
import { publishing } from './publishing.ts';
import { runningStack } from './running-stack.ts';

const stack = runningStack();
const { operate, visit } = publishing(stack);
const ROOT = demoId('gardens');
const EN = 'en-GB';

const block = (contentType, properties) => ({
  content: { id: randomUUID(), contentType, properties },
});
const list = (...items) => ({ items });
const publish = (name, properties = {}, more = {}) =>
  stack.demo.cms.publish({
    ...{ parentId: ROOT, contentType: 'contentPage', culture: EN, name, properties },
    ...more,
  }).id;

function check(...args) {
  const env = { ...process.env, OPS_TOKEN: stack.settings.OPS_TOKEN };
  const command = ['scripts/cli.ts', 'check', '--url', stack.url, ...args];
  return new Promise<{ code: unknown; stdout: string; stderr: string }>((resolve) => {
    execFile(process.execPath, command, { env }, (error, stdout, stderr) =>
      resolve({ code: error?.code ?? 0, stdout, stderr }),
    );
  });
}

async function hotel() {
  const headers = { Authorization: `Bearer ${stack.settings.CACHE_TOKEN}` };
  return (await stack.fetch('/api/cache/notices?site=gardens', { headers })).json();
}
const hotelCodes = async () => (await hotel()).notices.map(({ code }) => code);

test('`check` finds nothing to mend in the demo content', async () => {
  expect(await check()).toEqual({
    code: 0,
    stdout: expect.stringMatching(/^\d{3} pages checked: nothing to mend\.\n$/),
    stderr: expect.stringMatching(/Checking page (\d+) of \1\n/),
  });
});

describe('with one fault of each sort', () => {
  const slide = block('heroSlide', { title: headingJson('Words alone') });
  const empty = block('cardGrid', { cards: list() });
  const prose = block('richText', {
    body: richTextJson(
      ['/gardenshotel/en/nowhere', '/gardenshotel/en/rooms#nowhere', '/media/gone/menu.pdf']
        .concat('/gardenshotel/en/rooms/#main', '#top', 'https://example.com/outside')
        .map((href) => `<p><a href="${href}">Link</a></p>`)
        .join(''),
    ),
  });
  let faulty, picture;

  beforeAll(async () => {
    const { cms } = stack.demo;
    picture = (await cms.media({ name: 'Undescribed' })).id;
    const question = block('formField', { fieldName: 'a', caption: 'A', fieldType: 'select' });
    faulty = publish('Faulty', {
      imageDesktop: [{ id: picture }],
      summary: 7,
      modules: list(
        block('heroSlider', { interval: 1, slides: list(slide, block('heroSlide', {})) }),
        empty,
        block('<b>teleporter', {}),
        block('form', { recipients: 'reception', fields: list(question) }),
        prose,
      ),
    });
    publish('Search');
    publish('Twin page');
    publish('Twin-page');
    publish('Hidden');
    publish('Home again', {}, { contentType: 'homePage' });
    publish('Stranger', {}, { contentType: 'sharedRoot' });
    const rule = (fromPath, to) =>
      block('redirectRule', { fromPath, destination: linkJson('', to) });
    const label = (labelKey) => block('labelOverride', { labelKey, text: 'Words' });
    const properties = {
      labels: list(label('layout.skip'), label('layout.skipp')),
      redirects: list(rule('/hidden', '/gardenshotel/en'), rule('/old', '/gardenshotel/en/gone')),
      footer: list(block('footer', {}), block('footer', {})),
    };
    cms.publish({ id: ROOT, culture: EN, properties });
    await cms.webhooksAnswered();
  });

  const OWN = [
    'field.adjusted',
    'field.blockIncomplete',
    'field.noAltText',
    'field.unusable',
    'form.noOptions',
    'form.noRecipient',
    'heroSlider.noPicture',
    'module.incomplete',
    'module.unknown',
  ];
  const ELSEWHERE = [
    'field.tooMany',
    'redirect.hidesPage',
    'site.reservedAddress',
    'site.secondHome',
    'site.takenAddress',
    'site.unknownLabel',
    'site.unknownType',
  ];

  test('`check` finds each once, on its page, and exits 1', async () => {
    const { code, stdout } = await check('--site', 'gardens', '--json');
    const { check: untranslated, rest } = Object.groupBy(JSON.parse(stdout).notices, (notice) =>
      notice.code === 'check.untranslated' ? 'check' : 'rest',
    );
    const links = ['check.brokenLink', 'check.missingAnchor', 'check.missingFile'];
    expect(code).toBe(1);
    expect(rest.map((notice) => notice.code).sort()).toEqual(
      [...OWN, ...ELSEWHERE, ...links, 'redirect.deadEnd'].sort(),
    );
    expect(untranslated).toHaveLength(7);
    expect(rest.filter((notice) => links.includes(notice.code))).toMatchObject(
      links.map(() => ({ item: faulty, block: prose.content.id, name: 'Faulty' })),
    );
  });

  test('the page’s JSON leads to the block and field, for CACHE_TOKEN and nobody else', async () => {
    const path = `/api/cache/notices/pages/${faulty}?culture=${EN}`;
    const headers = { Authorization: `Bearer ${stack.settings.CACHE_TOKEN}` };
    const { notices } = await (await stack.fetch(path, { headers })).json();
    expect(notices.find(({ code }) => code === 'heroSlider.noPicture')).toMatchObject({
      item: faulty,
      language: EN,
      innerBlocks: [slide.content.id],
      property: 'imageDesktop',
      where: 'Hero Slider › Slides 1 › Image',
      message: { pt: expect.stringContaining('imagem'), en: expect.stringContaining('picture') },
    });
    for (const closed of [path, '/api/cache/notices', '/api/cache/notices/pages', '/ops/notices'])
      expect((await stack.fetch(closed)).status).toBe(401);
    expect((await operate(path.replace(EN, 'pt-PT'))).status).toBe(404);
    expect((await operate('/api/cache/notices/pages/rooms')).status).toBe(400);
  });

  test('the preview lists them and marks each hidden module, and a guest sees none', async () => {
    const link = await previewLink(
      stack.url,
      { id: faulty, culture: EN },
      stack.settings.PREVIEW_SECRET,
    );
    const { text } = await visit(link);
    const listed = findElements(text, '.notice').map((notice) => notice['data-notice']);
    expect(listed.sort()).toEqual([...OWN, 'field.tooMany'].sort());
    expect(text).toMatch(
      new RegExp(`Words alone.*id="hidden-${empty.content.id}".*data-module="form"`, 's'),
    );
    expect(text).not.toContain('<b>teleporter');

    const guest = await visit('/gardenshotel/en/faulty');
    expect(guest.text).toContain('Words alone');
    expect(guest.text).not.toMatch(/notices|hidden-module|teleporter|module\?|Preview/);
  });

  test('the console lists them for pages that nobody has visited, until they are mended', async () => {
    await expect.poll(async () => (await hotel()).pending).toBe(0);
    expect((await hotelCodes()).sort()).toEqual([...OWN, ...ELSEWHERE].sort());
    const console = await (await operate('/ops/notices?site=gardens')).text();
    expect(console).toContain('&quot;&lt;b&gt;teleporter&quot;');

    // No page's date changes with this.
    await stack.demo.cms.media({ id: picture, properties: { altText: 'Mar', altTextEn: 'Sea' } });
    await expect.poll(hotelCodes).not.toContain('field.noAltText');
    await publishing(stack).shows('/gardenshotel/en/faulty', 'alt" content="Sea"');
    stack.demo.cms.unpublish({ id: faulty });
    expect((await hotelCodes()).sort()).toEqual(ELSEWHERE);
  });

  test('pages that do not fit in the menu are named', async () => {
    for (let number = 1; number <= 60; number++) publish(`Filler ${number}`);
    const { notices } = await (
      await operate(`/api/cache/notices/pages/${ROOT}?culture=${EN}`)
    ).json();
    expect(notices.find(({ code }) => code === 'site.menuFull').message.en).toMatch(
      /lacks The Glasshouse, .*Filler \d\d, /,
    );
  });
});

describe('a page that a guest may not see', () => {
  const status = async (path) => (await visit(path)).status;
  const home = '/savoypalacehotel/en';
  const spa = `${home}/spa`;
  const inMenu = async () =>
    (await visit(home)).text.match(/<header.*?<\/header>/s)[0].includes(`"${spa}"`);

  test('behind Public Access is the hotel’s 404, and is back in the menu when it returns', async () => {
    const id = demoId('savoy-palace/spa');
    expect([await status(spa), await inMenu()]).toEqual([200, true]);
    stack.demo.cms.protect({ id });
    await stack.cron();
    await expect.poll(async () => [await status(spa), await inMenu()]).toEqual([404, false]);
    expect((await visit(spa)).text).toContain('data-theme="savoy-palace"');

    stack.demo.cms.protect({ id, membersOnly: false });
    stack.demo.cms.publish({ id, culture: EN });
    await expect.poll(async () => [await status(spa), await inMenu()]).toEqual([200, true]);
    expect(stack.logs.join()).not.toContain('UMBRACO_API_KEY');
  });

  test('below an unpublished root is the hotel’s 404, until the root is back', async () => {
    const id = demoId('saccharum');
    const statuses = () =>
      Promise.all(['', '/rooms'].map((path) => status(`/saccharumhotel/en${path}`)));
    expect(await statuses()).toEqual([200, 200]);
    stack.demo.cms.unpublish({ id });
    await expect.poll(statuses).toEqual([404, 404]);
    expect((await visit('/saccharumhotel/pt')).text).toContain('data-theme="saccharum"');
    stack.demo.cms.publish({ id, culture: EN });
    await expect.poll(statuses).toEqual([200, 200]);
  });
});
