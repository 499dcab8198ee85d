declare namespace App {
  interface Locals {
    page: import('./page/context.ts').PageContext;
  }
}

/** For tools that cannot read `.astro` files. `astro check` sees their real props. */
declare module '*.astro' {
  const Component: (props: object) => unknown;
  export default Component;
}
