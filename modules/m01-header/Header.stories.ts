import type { MenuEntry } from '#src/page/context.ts';
import type { Stories } from '#src/page/story.ts';

function entry(name: string, ...children: string[]): MenuEntry {
  const href = `/example/${name.toLowerCase().replace(/\W+/g, '-')}`;
  return { name, href, current: undefined, children: children.map((child) => entry(child)) };
}

const dining: MenuEntry = {
  ...entry('Dining'),
  current: 'section',
  children: [{ ...entry('The Terrace'), current: 'page' }, entry('Tea Room')],
};

const menu = [entry('Rooms'), dining, entry('Spa'), entry('Island', 'Walks'), entry('Contact')];

export const stories = {
  Default: { properties: {}, page: { menu, contact: { phone: '+351 291 000 000' } } },
  LongMenu: {
    properties: {},
    page: {
      menu: [
        entry('Quartos e suites'),
        entry('Restaurantes e bares', 'Terraço', 'Salão de chá'),
        entry('Spa e bem-estar'),
        entry('Experiências na ilha', 'Levadas'),
        entry('Reuniões e eventos'),
        entry('Contactos'),
      ],
    },
  },
  MinimalContent: { properties: {}, page: { menu: [entry('Rooms')] } },
  /** As on an error page, with the CMS down. */
  EmptyState: { properties: {} },
} satisfies Stories;
