// Done on the rendered markup, so that no module has to know of anchors.
import { escapeAttribute } from 'entities';

const ROOT = /<[a-z][\w-]*(?=[^<>]*\sdata-module=)(?:"[^"]*"|[^">])*>/;

/** The id goes on the module's root element. Where that has its own, it goes on a mark inside. */
export function withAnchor(html: string, anchor: string): string {
  const id = `id="${escapeAttribute(anchor)}"`;
  const mark = `<span class="visually-hidden" ${id}></span>`;
  if (!ROOT.test(html)) return mark + html;
  return html.replace(ROOT, (tag) => {
    if (!/\sid=/.test(tag)) return `${tag.slice(0, -1)} ${id}>`;
    return tag.includes(` ${id}`) ? tag : tag + mark;
  });
}
