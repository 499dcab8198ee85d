import type { ClientDirective } from 'astro';

/** `client:afterload` keeps React off the first paint. Astro inlines this, and wants a default export. */
const afterLoad: ClientDirective = (load) => {
  const hydrate = (): void => void load().then((start) => start());
  if (document.readyState === 'complete') hydrate();
  else addEventListener('load', () => setTimeout(hydrate), { once: true });
};

export default afterLoad;
