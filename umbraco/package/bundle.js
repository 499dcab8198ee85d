// `dotnet build` runs this, on whatever Node the machine has.
import { build } from 'esbuild';
import { fileURLToPath } from 'node:url';

await build({
  absWorkingDir: fileURLToPath(new URL('.', import.meta.url)),
  entryPoints: ['client/manifests.ts'],
  outfile: 'wwwroot/savoy-edge.js',
  bundle: true,
  format: 'esm',
  target: 'es2022',
  // The backoffice's import map has these.
  external: ['@umbraco-cms/backoffice/*'],
  loader: { '.css': 'text' },
});
