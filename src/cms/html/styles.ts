// What an element's styles mean. No style is copied to the page.
import { elementsOf } from './nodes.ts';
import type { HtmlElement, HtmlNode } from './tree.ts';

export type Style = Partial<Record<string, string>>;
/** The style of each class. */
export type StyleSheet = ReadonlyMap<string, Style>;

/** Classes that mean the same on most sites, whose style sheets a paste leaves behind. */
const WELL_KNOWN: [RegExp, Style][] = [
  [/^(hidden|hide|d-none|is-hidden|invisible)$/, { display: 'none' }],
  [
    /^(strike|strike-?through|(text-decoration-)?line-through)$/,
    { 'text-decoration': 'line-through' },
  ],
  [/^(bold|(font|fw|text|font-weight)-bold)$/, { 'font-weight': 'bold' }],
  [/^(font-|fst-)?italic$/, { 'font-style': 'italic' }],
  [/^(text-decoration-)?underline$/, { 'text-decoration': 'underline' }],
];
const ALIGNING_CLASS = /^(?:text-|(?:has-text-|ql-|text-)?align-?)(left|center|right|justify)$/;
const PROPERTIES =
  /^(display|visibility|opacity|overflow|(max-)?height|left|top|position|white-space|vertical-align|mso-(hide|list)|font(-weight|-style|-size)?|text-(decoration(-line)?|align|indent)|list-style(-type)?|direction|background(-image)?)$/;
const ZERO = /^0*\.?0+([a-z]+|%)?$/;
const OFF_SCREEN = /^-\d{4,}/;

function parseStyle(css: string): Style {
  const style: Style = {};
  for (const declaration of css.split(';')) {
    const colon = declaration.indexOf(':');
    const name = declaration.slice(0, colon).trim().toLowerCase();
    if (colon < 0 || !PROPERTIES.test(name)) continue;
    const value = declaration.slice(colon + 1).replace(/! ?important/i, '');
    style[name] = name.startsWith('background') ? value : value.trim().toLowerCase();
  }
  return style;
}

/** Excel and exported documents style by class. Rules for print or for some widths are skipped. */
export function styleSheetOf(tree: HtmlNode[]): StyleSheet {
  const sheet = new Map<string, Style>();
  for (const { tag, children } of elementsOf(tree)) {
    if (tag !== 'style') continue;
    const css = children.filter((child) => typeof child === 'string').join('');
    let depth = 0;
    for (const rule of css.split('}')) {
      const parts = rule.split('{');
      const [selectors = '', body = ''] = parts;
      if (depth === 0 && parts.length === 2) {
        const style = parseStyle(body);
        for (const selector of selectors.split(',')) {
          const name = /^\w*\.([\w-]+)$/.exec(selector.replace(/^[^]*(<!--|\*\/)/, '').trim())?.[1];
          if (name) sheet.set(name, { ...sheet.get(name), ...style });
        }
      }
      depth = Math.max(0, depth + parts.length - 2);
    }
  }
  return sheet;
}

export function styleOf({ attributes }: HtmlElement, sheet: StyleSheet): Style {
  const style: Style = {};
  const classes = attributes.class?.split(/\s+/) ?? [];
  // As in "d-none d-md-block" or "hidden md:block", which some widths do show.
  const responsive = classes.some((name) => /^(d-)?(sm|md|lg|xl)[:-]/.test(name));
  for (const name of classes) {
    const meaning = WELL_KNOWN.find(([pattern]) => pattern.test(name))?.[1];
    if (!(meaning?.display && responsive)) Object.assign(style, meaning);
    style['text-align'] = ALIGNING_CLASS.exec(name)?.[1] ?? style['text-align'];
    Object.assign(style, sheet.get(name));
  }
  return attributes.style ? Object.assign(style, parseStyle(attributes.style)) : style;
}

export function isHidden({ tag, attributes }: HtmlElement, style: Style): boolean {
  return (
    attributes.hidden !== undefined ||
    (tag === 'dialog' && attributes.open === undefined) ||
    style.display === 'none' ||
    style['mso-hide'] === 'all' ||
    ZERO.test(style.opacity ?? '') ||
    (style.overflow === 'hidden' &&
      [style.height, style['max-height']].some((size) => ZERO.test(size ?? ''))) ||
    OFF_SCREEN.test(style['text-indent'] ?? '') ||
    (style.position !== undefined &&
      [style.left, style.top].some((at) => OFF_SCREEN.test(at ?? '')))
  );
}

/** Two ways of hiding that a child can undo, as the layout tables of emails do. */
export interface Legibility {
  sized: boolean;
  visible: boolean;
}

export function legibilityOf(style: Style, parent: Legibility): Legibility {
  const { 'font-size': size, visibility } = style;
  return {
    sized: size ? !ZERO.test(size) : parent.sized,
    visible: visibility ? !/^(hidden|collapse)$/.test(visibility) : parent.visible,
  };
}

/** The elements that say what the style does. */
export function marksOf(style: Style): string[] {
  const { font = '', 'vertical-align': position } = style;
  const lines = `${style['text-decoration']} ${style['text-decoration-line']}`;
  const marks = {
    strong: /(^|\s)(bold|bolder|[6-9]00)(\s|$)/.test(style['font-weight'] ?? font),
    em: /\b(italic|oblique)\b/.test(style['font-style'] ?? font),
    s: lines.includes('line-through'),
    u: lines.includes('underline'),
    sup: position === 'super',
    sub: position === 'sub',
  };
  return Object.entries(marks).flatMap(([tag, marked]) => (marked ? tag : []));
}

/** Google Docs wraps all that is copied from it in a `<b>` of normal weight. */
export function cancelsTag(tag: string, style: Style): boolean {
  if (tag === 'b' || tag === 'strong') return /^(normal|[1-4]00)$/.test(style['font-weight'] ?? '');
  return (tag === 'i' || tag === 'em') && style['font-style'] === 'normal';
}

export function alignmentOf({ tag, attributes }: HtmlElement, style: Style): string | undefined {
  // On a table, the attribute places the table and not its text.
  const attribute = tag === 'table' ? undefined : attributes.align?.toLowerCase();
  const alignment = style['text-align'] ?? (tag === 'center' ? 'center' : attribute);
  const side = alignment?.replace('start', 'left').replace('end', 'right');
  return /\b(left|center|right|justify)$/.exec(side ?? '')?.[1];
}
