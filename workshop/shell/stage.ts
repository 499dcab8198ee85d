const theme = document.querySelector<HTMLSelectElement>('.toolbar select');
theme?.addEventListener('change', () => location.assign(theme.value));

const toast = document.querySelector('.stage__toast');
let toastTimer: number | undefined;

/** There is no site behind a story, so say where a link or a form leads and stay. */
function stay(event: Event, message: string): void {
  if (event.defaultPrevented) return;
  event.preventDefault();
  toast?.replaceChildren(message);
  clearTimeout(toastTimer);
  toastTimer = window.setTimeout(() => toast?.replaceChildren(), 4000);
}

function adopt({ contentWindow: story }: HTMLIFrameElement): void {
  const lines = story?.document.querySelector('#story-log')?.textContent;
  if (!story || lines === undefined) return;
  const log = document.querySelector<HTMLElement>('#log');
  log?.toggleAttribute('hidden', !lines);
  log?.querySelector('pre')?.replaceChildren(lines);
  // The targets belong to the frame's own window, where `instanceof` does not reach.
  story.addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a')?.getAttribute('href');
    if (href && !href.startsWith('#')) stay(event, `This leads to ${href}`);
  });
  story.addEventListener('submit', (event) => {
    const form = event.target as Element;
    if (form.getAttribute('method') !== 'dialog')
      stay(event, `This is sent to ${form.getAttribute('action') ?? 'its own page'}`);
  });
}

for (const frame of document.querySelectorAll('iframe')) {
  const holder = frame.parentElement ?? frame;
  // The story keeps its true size, and so its media queries, and is only drawn smaller.
  new ResizeObserver(() => {
    holder.style.setProperty('--scale', String(holder.clientWidth / Number(frame.width)));
  }).observe(holder);
  frame.addEventListener('load', () => adopt(frame));
  adopt(frame);
}

export {};
