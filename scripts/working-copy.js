// Node strips no types under node_modules, and Vite treats whatever is there as already built.
// So an installed package runs from a copy of itself in the current folder.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';

/** Named after its content, so an upgrade overwrites nothing that was edited in an older copy. */
export function workingCopy(root) {
  const files = filesIn(root).sort();
  const { dependencies } = JSON.parse(fs.readFileSync(join(root, 'package.json'), 'utf8'));
  const links = Object.keys(dependencies).map((name) => [name, findPackage(name, root)]);
  const hash = createHash('sha256').update(JSON.stringify(links));
  for (const file of files) hash.update(file).update(fs.readFileSync(join(root, file)));
  const copy = resolve('.savoy-edge', hash.digest('hex').slice(0, 12));
  if (fs.existsSync(copy)) return copy;

  const draft = `${copy}-${process.pid}`;
  const placed = (path) => {
    fs.mkdirSync(dirname(join(draft, path)), { recursive: true });
    return join(draft, path);
  };
  for (const file of files) fs.copyFileSync(join(root, file), placed(file));
  for (const [name, folder] of links)
    if (folder) fs.symlinkSync(folder, placed(join('node_modules', name)), 'junction');
  fs.writeFileSync(join(dirname(copy), '.gitignore'), '*\n');
  try {
    fs.renameSync(draft, copy);
  } catch (error) {
    fs.rmSync(draft, { recursive: true });
    // Another command, started at the same moment, may have made it first.
    if (!fs.existsSync(copy)) throw error;
  }
  return copy;
}

/** The folder of a dependency, wherever the package manager put it. */
export function findPackage(name, root) {
  return createRequire(join(root, 'package.json'))
    .resolve.paths(name)
    ?.map((folder) => join(folder, name))
    .find((folder) => fs.existsSync(folder));
}

function filesIn(root, folder = '') {
  return fs.readdirSync(join(root, folder), { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === 'node_modules') return [];
    const path = join(folder, entry.name);
    return entry.isDirectory() ? filesIn(root, path) : [path];
  });
}
