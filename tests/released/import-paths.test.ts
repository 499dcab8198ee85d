import { existsSync } from 'node:fs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import released from './0.1.0/import-paths.json';

const code = Object.keys(released).filter((path) => /\.tsx?$/.test(path));
// The compiler, because types leave no trace at run time.
const program = ts.createProgram(code, { module: ts.ModuleKind.Preserve, noLib: true, types: [] });
const checker = program.getTypeChecker();

function exportsOf(path: string) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(path)!)!;
  return checker.getExportsOfModule(module).map(({ name }) => name);
}

test.each(Object.entries(released))('%s still has all that 0.1.0 exported', (path, names) => {
  expect(existsSync(path)).toBe(true);
  if (code.includes(path)) expect(exportsOf(path)).toEqual(expect.arrayContaining(names));
});
