import { catalogueOf, type Entry, type Sources } from './catalogue.ts';

const found = import.meta.glob<Sources[string]>(
  [
    '../modules/*/*.{stories,mapper}.ts',
    '../src/templates/*/*.{stories,page}.ts',
    '../src/ui/*.stories.ts',
  ],
  { eager: true },
);

/** For code that Vite loads, where an edited story reloads the page. */
export const ENTRIES: Entry[] = catalogueOf(
  Object.fromEntries(Object.entries(found).map(([file, exports]) => [file.slice(3), exports])),
);
