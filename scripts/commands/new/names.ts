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

const FOLDER = /^m(\d{2,3})-([a-z][a-z\d]*(?:-[a-z\d]+)*)$/;
const LONGEST = 60;

export function namesOf(folder: string): Names {
  const [, number, block] = FOLDER.exec(folder) ?? [];
  if (!number || !block)
    throw new Error(
      `"${folder}" is not a module's name. Write m, its number and lower-case words: m20-spa-menu.`,
    );
  if (folder.length > LONGEST)
    throw new Error(`A module's name has at most ${LONGEST} characters.`);
  const words = block.split('-').map((word) => word.charAt(0).toUpperCase() + word.slice(1));
  const component = words.join('');
  return {
    folder,
    block,
    component,
    id: `M${number}`,
    alias: block.charAt(0) + component.slice(1),
    title: words.join(' '),
  };
}
