export interface Names {
  /** `m20-spa-menu` */
  folder: string;
  /** `M20` */
  id: string;
  /** `spaMenu` */
  alias: string;
  /** `SpaMenu` */
  component: string;
  /** `Spa Menu` */
  title: string;
  /** `spa-menu` */
  block: string;
}

const WORDS = '[a-z][a-z\\d]*(?:-[a-z\\d]+)*';
const FOLDER = new RegExp(`^m(\\d{2,3})-(${WORDS})$`);
const LONGEST = 60;

export function namesOf(folder: string): Names {
  const [, number, block] = FOLDER.exec(folder) ?? [];
  if (!number || !block)
    throw new Error(
      `"${folder}" is not a module's name. Write m, its number and lower-case words: m20-spa-menu.`,
    );
  if (folder.length > LONGEST)
    throw new Error(`A module's name has at most ${LONGEST} characters.`);
  return { ...wordNamesOf(block), folder, id: `M${number}` };
}

/** `wine-list` gives the alias `wineListPage`, as does `wine-list-page`. */
export function pageNamesOf(typed: string): Omit<Names, 'id'> {
  const folder = typed.replace(/-page$/, '');
  if (!new RegExp(`^${WORDS}$`).test(folder) || folder.length > LONGEST)
    throw new Error(
      `"${typed}" is not a page type's name. Write lower-case words, at most ${LONGEST} characters: wine-list.`,
    );
  const names = wordNamesOf(folder);
  return { ...names, folder, alias: `${names.alias}Page` };
}

function wordNamesOf(block: string): Omit<Names, 'id' | 'folder'> {
  const words = block.split('-').map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const component = words.join('');
  return { block, component, alias: block.charAt(0) + component.slice(1), title: words.join(' ') };
}
