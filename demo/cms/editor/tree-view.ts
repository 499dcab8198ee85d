import { html } from 'hono/html';
import { rootOf, type Page } from '../store/tree.ts';

export type Html = ReturnType<typeof html>;

export function editorPath(page: Page, culture: string): string {
  return `/?${new URLSearchParams({ id: page.id, culture }).toString()}`;
}

/** The wanted language if the page has it, or else one that it has. */
export function cultureFor(page: Page, wanted: string): string {
  return page.drafts.has(wanted) ? wanted : ([...page.drafts.keys()][0] ?? wanted);
}

export function nameOf(page: Page, culture: string): string {
  return page.drafts.get(cultureFor(page, culture))?.name ?? page.id;
}

export function treeView(roots: Page[], current: Page | undefined, culture: string): Html {
  const entry = (page: Page, label: string): Html => {
    const own = cultureFor(page, culture);
    const note = page.published.has(own) ? own !== culture && `${own} only` : 'draft';
    const marker = page === current && html`aria-current="page"`;
    return html`<a href="${editorPath(page, own)}" ${marker}
      >${label} ${note && html`<small>(${note})</small>`}</a
    >`;
  };
  const branches = (pages: Page[]): Html[] =>
    pages.map(
      (page) =>
        html`<li>
          ${entry(page, nameOf(page, culture))}
          ${
            page.children.length > 0 &&
            html`<ul>
              ${branches(page.children)}
            </ul>`
          }
        </li>`,
    );
  return html`<nav aria-label="Content">
    ${roots.map(
      (root) =>
        html`<details ${current && rootOf(current) === root && 'open'}>
          <summary>${nameOf(root, culture)}</summary>
          <ul>
            <li>${entry(root, 'Settings')}</li>
            ${branches(root.children)}
          </ul>
        </details>`,
    )}
  </nav>`;
}
