declare namespace App {
  interface Locals {
    page: import('./page/context.ts').PageContext;
    /** For the site's one route. The workshop and tests render modules without it. */
    view?: import('./load/view.ts').View;
  }
}

/** For tools that cannot read `.astro` files. `astro check` sees their real props. */
declare module '*.astro' {
  const Component: (props: object) => unknown;
  export default Component;
}
