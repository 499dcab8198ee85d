/** Made from redirects.csv by scripts/redirects/plugin.ts. */
declare module 'virtual:redirects' {
  export const table: string;
}
