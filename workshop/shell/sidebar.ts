const search = document.querySelector<HTMLInputElement>('.sidebar__search');
const stories = [...document.querySelectorAll<HTMLAnchorElement>('.sidebar [data-words]')];

document.querySelector('.sidebar [aria-current]')?.scrollIntoView({ block: 'nearest' });

search?.addEventListener('input', () => {
  const words = search.value.toLowerCase().split(' ').filter(Boolean);
  for (const story of stories)
    story.hidden = !words.every((word) => story.dataset.words?.includes(word));
  for (const holder of document.querySelectorAll<HTMLElement>(
    '.sidebar details, .sidebar section',
  )) {
    holder.hidden = !holder.querySelector('[data-words]:not([hidden])');
    if (holder instanceof HTMLDetailsElement)
      holder.open = words.length > 0 || holder.querySelector('[aria-current]') !== null;
  }
});

addEventListener('keydown', (event) => {
  if (event.target === search && event.key === 'Enter')
    stories.find(({ hidden }) => !hidden)?.click();
  if (event.target === search || event.key !== '/') return;
  event.preventDefault();
  search?.focus();
});

export {};
