export { ensureBuilt as default } from '#scripts/build.ts';
