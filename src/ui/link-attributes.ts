import type { Link } from '../cms/fields/index.ts';
import { newTabAttributes } from '../cms/html/sanitise.ts';

export function linkAttributes(link: Link): { href: string; target?: string; rel?: string } {
  return { href: link.href, ...newTabAttributes(link.newTab) };
}
