/** Made from redirects.csv by scripts/build/redirects-plugin.ts. */
declare module 'virtual:redirects' {
  export const table: string;
}
