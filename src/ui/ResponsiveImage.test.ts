import { expect, test } from 'vitest';
import { findElements } from '#tests/find-elements.ts';
import { container } from '#tests/render-story.ts';
import ResponsiveImage from './ResponsiveImage.astro';

const desktop = {
  path: '/media/a/wide.jpg',
  width: 1920,
  height: 1080,
  focalPoint: { left: 0.25, top: 0.6 },
};
const mobile = {
  path: '/media/b/tall.jpg',
  width: 600,
  height: 800,
  focalPoint: { left: 0.5, top: 0 },
};

async function render(picture = {}, props = {}) {
  const html = await container.renderToString(ResponsiveImage, {
    props: {
      picture: { desktop, mobile, alt: 'The bay', ...picture },
      frame: 'hero',
      sizes: '100vw',
      ...props,
    },
  });
  const [frame, source, img] = ['picture', 'source', 'img'].map(
    (tag) => findElements(html, tag)[0],
  );
  return { frame, source, img };
}

test('gives each source its own srcset, dimensions, frame and focal point', async () => {
  const { frame, source, img } = await render();
  expect(source).toMatchObject({
    media: '(min-width: 1024px)',
    width: '1920',
    height: '1080',
    sizes: '100vw',
  });
  expect(source?.srcset).toContain('/media/a/wide.jpg?w=1920 1920w');
  expect(img).toMatchObject({ width: '600', height: '800', sizes: '100vw', alt: 'The bay' });
  expect(img?.srcset).toContain('/media/b/tall.jpg?w=640 600w');
  expect(frame?.style).toBe(
    '--frame:3/4;--frame-desktop:16/9;--focus:50% 0%;--focus-desktop:25% 60%',
  );
});

test('is lazy unless it has priority', async () => {
  const { img } = await render();
  expect([img?.loading, img?.fetchpriority]).toEqual(['lazy', undefined]);
  expect((await render({}, { priority: true })).img).toMatchObject({
    loading: 'eager',
    fetchpriority: 'high',
  });
});

test('asks for more pixels where the frame crops the sides away', async () => {
  const sizes = '(min-width: 640px) min(50vw, 600px), (min-width: 400px) 300px, 90vw';
  expect((await render({ mobile: desktop }, { sizes })).img?.sizes).toBe(
    '(min-width: 640px) calc(min(50vw, 600px) * 2.37), (min-width: 400px) calc(300px * 2.37), calc(90vw * 2.37)',
  );
});

test('keeps its frame when the CMS knows no size', async () => {
  const unknown = { path: '/media/c/new.png', width: 800 };
  const { frame, img } = await render({ desktop: unknown, mobile: unknown });
  expect([img?.width, img?.height]).toEqual([undefined, undefined]);
  expect(frame?.style).toBe('--frame:3/4;--frame-desktop:16/9');
});

test.each(['/media/d/map.svg', '/media/e/waves.gif'])('serves %s as it is', async (path) => {
  const { source, img } = await render({ desktop: { path }, mobile: { path } });
  expect([source?.srcset, img?.src, img?.sizes]).toEqual([path, path, undefined]);
});

test('gives a decorative picture an empty alt', async () => {
  expect((await render({ alt: '' })).img?.alt).toBe('');
});
