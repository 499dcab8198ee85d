import { globSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { loadContentModel } from '#scripts/content-model.ts';
import { PROJECT_ROOT } from '#scripts/project.ts';
import type { Names } from './names.ts';

/** Throws if another module, block, page type or stylesheet already has one of these names. */
export async function refuseTaken({
  id,
  alias,
  block,
}: Omit<Names, 'id'> & { id?: string }): Promise<void> {
  const { modules, elements, documents } = await loadContentModel();
  const folders = globSync('modules/m*', { cwd: PROJECT_ROOT }).map((path) => basename(path));
  const sameNumber = (name: string): boolean =>
    Number.parseInt(name.slice(1)) === Number(id?.slice(1));
  const holder = folders.find(sameNumber) ?? modules.find((type) => sameNumber(type.id))?.name;
  if (holder) throw new Error(`The id ${id} is taken by ${holder}. Choose another number.`);

  // Umbraco has one set of aliases for elements and documents, and ignores their case.
  const namesake = [...modules, ...elements, ...documents].find(
    (type) => type.alias.toLowerCase() === alias.toLowerCase(),
  );
  if (namesake)
    throw new Error(`The alias ${alias} is taken by "${namesake.name}". Choose other words.`);

  const declares = new RegExp(`^\\.${block}(?![a-z\\d]|-[a-z\\d])`, 'm');
  const stylesheet = globSync('{src,modules,themes}/**/*.scss', { cwd: PROJECT_ROOT }).find(
    (file) => declares.test(readFileSync(join(PROJECT_ROOT, file), 'utf8')),
  );
  if (stylesheet)
    throw new Error(`The class .${block} is taken by ${stylesheet}. Choose other words.`);
}
