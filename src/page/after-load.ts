import type { ClientDirective } from 'astro';

/** `client:afterload` keeps React off the first paint. Astro inlines this, and wants a default export. */
const afterLoad: ClientDirective = async (load) => {
  if (document.readyState !== 'complete')
    await new Promise((loaded) => addEventListener('load', loaded, { once: true }));
  // On a fast line the load event comes first. A hidden tab paints nothing, hence the timer.
  await new Promise((painted) => {
    setTimeout(painted, 500);
    const entry = 'largest-contentful-paint';
    const type = PerformanceObserver.supportedEntryTypes.includes(entry) ? entry : 'paint';
    new PerformanceObserver(painted).observe({ type, buffered: true });
  });
  await (
    await load()
  )();
};

export default afterLoad;
