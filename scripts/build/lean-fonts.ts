import type { AstroIntegration } from 'astro';
import { globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import subsetFont from 'subset-font';

/** Latin, punctuation and symbols: all that a Fontsource `latin` file can draw. */
const CHARACTERS = String.fromCodePoint(...Array(0x2300).keys());

/** Those that a browser turns on by itself for Latin, and the figures that the themes ask for. */
const FEATURES = ['calt', 'ccmp', 'clig', 'kern', 'liga', 'lnum', 'locl', 'mark', 'mkmk', 'rlig'];

/** Fonts share the line with the first picture. Hinting and unused features are up to 40% of one. */
export const leanFonts: AstroIntegration = {
  name: 'lean-fonts',
  hooks: {
    async 'astro:build:done'({ dir }) {
      const cwd = fileURLToPath(dir);
      for (const name of globSync('_astro/*-latin-[1-9]00-*.woff2', { cwd })) {
        const file = join(cwd, name);
        const options = { targetFormat: 'woff2', noHinting: true, keepFeatures: FEATURES } as const;
        writeFileSync(file, await subsetFont(readFileSync(file), CHARACTERS, options));
      }
    },
  },
};
