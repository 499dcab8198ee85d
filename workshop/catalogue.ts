// Every story, with its id and title. Vite and Node each find the files in their own way.
import { posix } from 'node:path';
import type { ModuleType } from '#src/cms/content-types.ts';
import type { PageType } from '#src/page/page-type.ts';
import type { FigmaFrames, PageStory, PartStory, Story } from '#src/page/story.ts';
import { SITES } from '#src/sites/sites.ts';

export interface Block {
  type: ModuleType;
  story: Story;
}

export type Subject =
  | ({ kind: 'module' } & Block)
  | { kind: 'template'; type: PageType; story: PageStory }
  | { kind: 'part'; story: PartStory }
  | { kind: 'page'; blocks: Block[] };

export interface Entry {
  /** Such as `modules-m08-card-grid--default`. */
  id: string;
  name: string;
  /** Such as `M08 — Card Grid`. */
  title: string;
  /** Where it is written, from the project's root. */
  file: string;
  /** The site whose theme it is tested in. */
  site: string;
  figma: FigmaFrames | undefined;
  subject: Subject;
}

/** By path from the project's root, the exports of each stories file and declaration. */
export type Sources = Record<
  string,
  { stories?: object; mapper?: ModuleType; pageType?: PageType }
>;

const STORY_SITE = 'savoy-palace';

/** A fixed list, so that a new module changes no baseline but its own. */
const PAGE_MODULES = ['header', 'heroSlider', 'bookingBar', 'cardGrid', 'newsletter', 'footer'];

export function catalogueOf(sources: Sources): Entry[] {
  const stories = Object.keys(sources)
    .filter((file) => file.endsWith('.stories.ts'))
    .sort()
    .flatMap((file) => entriesOf(file, sources));
  const twin = stories.find(
    ({ id }, index) => stories.findIndex((other) => other.id === id) < index,
  );
  if (twin) throw new Error(`Two stories have the id ${twin.id}. Rename one in ${twin.file}.`);
  return [...stories, ...pagesOf(stories)];
}

/** The id without its story's name. */
export function componentOf(id: string): string {
  return id.replace(/--.*/, '');
}

/** Each of `asked` is a story's id or a component's. With none, every story. */
export function chooseStories(entries: Entry[], asked: readonly string[]): Entry[] {
  const matches = ({ id }: Entry, name: string): boolean => id === name || componentOf(id) === name;
  for (const name of asked) {
    if (entries.some((entry) => matches(entry, name))) continue;
    const siblings = entries.filter((entry) => matches(entry, componentOf(name)));
    const known =
      siblings.length > 0 ? siblings.map(({ id }) => id) : entries.map(({ id }) => componentOf(id));
    throw new Error(
      `There is no story "${name}". Try one of:\n  ${[...new Set(known)].join('\n  ')}`,
    );
  }
  return entries.filter(
    (entry) => asked.length === 0 || asked.some((name) => matches(entry, name)),
  );
}

export function isHidden({ subject }: Entry): boolean {
  return subject.kind === 'module' && subject.story.hidden === true;
}

export function framePath({ id, site }: Pick<Entry, 'id' | 'site'>, locale = 'en'): string {
  return `/frame/${site}/${locale}/${id}`;
}

function entriesOf(file: string, sources: Sources): Entry[] {
  const stories = sources[file]?.stories;
  if (!stories) throw new Error(`${file} must export \`stories\`.`);
  const { component, title, subjectOf } = ownerOf(file, sources);
  // Each file checks its own stories with `satisfies`.
  return Object.entries(stories as Record<string, AnyStory>).map(([name, story]) => ({
    id: `${component}--${slugOf(name)}`,
    name: wordsOf(name),
    title,
    file,
    site: STORY_SITE,
    figma: story.figma,
    subject: subjectOf(story),
  }));
}

type AnyStory = Story & PageStory & PartStory;

/** The module, page type or UI part that a stories file stands beside. */
function ownerOf(
  file: string,
  sources: Sources,
): { component: string; title: string; subjectOf: (story: AnyStory) => Subject } {
  const name = posix.basename(file, '.stories.ts');
  const folder = posix.basename(posix.dirname(file));
  const missing = (ending: string, exported: string): never => {
    throw new Error(`${file} needs ${name}.${ending}.ts beside it, which exports \`${exported}\`.`);
  };
  if (file.startsWith('modules/')) {
    const type =
      sources[file.replace('.stories.', '.mapper.')]?.mapper ?? missing('mapper', 'mapper');
    return {
      component: `modules-${folder}`,
      title: `${type.id} — ${type.name}`,
      subjectOf: (story) => ({ kind: 'module', type, story }),
    };
  }
  if (file.startsWith('src/templates/')) {
    const type =
      sources[file.replace('.stories.', '.page.')]?.pageType ?? missing('page', 'pageType');
    return {
      component: `templates-${folder}`,
      title: type.name,
      subjectOf: (story) => ({ kind: 'template', type, story }),
    };
  }
  return {
    component: `ui-${slugOf(name)}`,
    title: name,
    subjectOf: (story) => ({ kind: 'part', story }),
  };
}

function pagesOf(stories: Entry[]): Entry[] {
  const defaults = stories.flatMap(({ id, subject }) =>
    subject.kind === 'module' && id.endsWith('--default') ? [subject] : [],
  );
  const blocks = PAGE_MODULES.flatMap((alias) =>
    defaults.filter(({ type }) => type.alias === alias),
  );
  if (blocks.length === 0) return [];
  return SITES.map(({ key, name }) => ({
    id: `pages-home--${key}`,
    name,
    title: 'Home page',
    file: 'workshop/catalogue.ts',
    site: key,
    figma: undefined,
    subject: { kind: 'page', blocks },
  }));
}

function wordsOf(name: string): string {
  return name.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])/g, ' ');
}

function slugOf(name: string): string {
  return wordsOf(name)
    .toLowerCase()
    .replace(/[^a-z\d]+/g, '-');
}
