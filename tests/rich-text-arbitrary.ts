// Rich text as editors write and paste it, nested in any order, in both of Umbraco's forms.
import fc from 'fast-check';

/** Each is `tag attributes`. What a reader sees of them is stated here, apart from the product. */
const INLINE = [
  'span',
  'b',
  'em',
  'u',
  'sup',
  'font color=red',
  'o:p',
  'label',
  'q',
  'span lang=fr',
  'x-widget',
  'span style=font-weight:700',
  'b style=font-weight:normal',
  'span id=spa',
  'a name=main',
  'span onclick=x()',
];
const STRUCK = ['del', 's', 'strike', 'span style=text-decoration:line-through'];
const BLOCK = [
  'p',
  'p align=center',
  'div',
  'div id=spa',
  'div dir=rtl',
  'section',
  'address',
  'center',
  'h1',
  'h3',
  'blockquote',
  'pre',
  'ul',
  'ol type=a',
  'li',
  'dl',
  'dt',
  'dd',
  'figure',
  'figcaption',
  'details',
  'summary',
  'fieldset',
  'legend',
  'form',
  'table',
  'caption',
  'thead',
  'tbody',
  'tfoot',
  'tr',
  'th',
  'td',
  'td colspan=2',
  'span style=display:block',
];
const HIDDEN = ['span hidden=hidden', 'div style=display:none', 'span style=mso-hide:all'];
/** `@` becomes a token of its own. */
const LINKS = [
  'https://example.com/@',
  'www.example.com/@',
  '@@example.com',
  'whatsapp://send?text=@',
  '/media/a/@.pdf',
  '@.pdf',
  'javascript:@()',
  '&#106;avascript:@()',
  'data:text/html,@',
];
const THINGS = [
  'img src=/media/a/@.jpg',
  'img src=https://example.com/@.jpg',
  'img src=file:///@.png onerror=x()',
  'iframe src=https://www.youtube.com/embed/@',
  'iframe src=https://www.youtube.com/embed/videoseries?list=PL0123456789@',
  'iframe src=javascript:@()',
  'video src=/media/a/@.mp4',
  'audio src=https://example.com/@.mp3',
  'object data=https://example.com/@.pdf',
  'input value=@',
];
const CONTROLS = ['textarea', 'button', 'svg'];
const VOID = /^(img|input|br|hr)$/;

const of = (kind, list) => fc.constantFrom(...list).map((spec) => ({ kind, spec, children: [] }));
const holding = (parents, children) =>
  fc.tuple(parents, children).map(([parent, list]) => ({ ...parent, children: list }));
const block = (spec, children) => holding(of('block', [spec]), children);
const some = (item) => fc.array(item, { minLength: 1, maxLength: 3 });
const word = of('word', ['', ' ', '&nbsp;', '&lt;script&gt;']);

export const richTextTree = fc.letrec((tie) => {
  const children = fc.array(tie('node'), { maxLength: 4 });
  return {
    text: fc.array(tie('node'), { minLength: 1, maxLength: 6 }),
    node: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      { weight: 6, arbitrary: word },
      { weight: 2, arbitrary: of('thing', THINGS) },
      { weight: 1, arbitrary: of('block', ['br', 'hr']) },
      { weight: 1, arbitrary: holding(of('control', CONTROLS), fc.tuple(word)) },
      { weight: 2, arbitrary: holding(of('inline', INLINE), children) },
      { weight: 1, arbitrary: holding(of('struck', STRUCK), children) },
      { weight: 6, arbitrary: holding(of('block', BLOCK), children) },
      { weight: 1, arbitrary: holding(of('hidden', HIDDEN), fc.tuple(word)) },
      { weight: 2, arbitrary: holding(of('link', LINKS), some(tie('node'))) },
      { weight: 1, arbitrary: block('ul', some(block('li', children))) },
      { weight: 1, arbitrary: block('table', some(block('tr', some(block('td', children))))) },
    ),
  };
}).text;

/** Both forms of a tree, and each token in it with what a reader would see of it. */
export function written(tree) {
  const tokens = [];
  let line = 0;
  const token = (facts) => {
    const text = `w${tokens.length}w`;
    tokens.push({ text, line, ...facts });
    return text;
  };
  const write = ({ kind, spec, children }, around) => {
    if (kind === 'word') {
      const text = token({ ...around, word: true }) + spec;
      if (!around.hidden && (spec === ' ' || spec === '&nbsp;')) line++;
      return { markup: text, json: { tag: '#text', text } };
    }
    const [tag, ...pairs] = (kind === 'link' ? `a href=${spec}` : spec).split(' ');
    const attributes = Object.fromEntries(
      pairs.map((pair) => pair.replace('@', () => token({ address: true })).split(/=(.*)/, 2)),
    );
    if (kind === 'block') line++;
    const inner = children.map((child) => write(child, { ...around, [kind]: true }));
    if (kind === 'block') line++;
    const open = [tag, ...Object.entries(attributes).map(([name, value]) => `${name}="${value}"`)];
    const rest = VOID.test(tag) ? '' : `${inner.map(({ markup }) => markup).join('')}</${tag}>`;
    return {
      markup: `<${open.join(' ')}>${rest}`,
      json: { tag, attributes, elements: inner.map(({ json }) => json) },
    };
  };
  const nodes = tree.map((node) => write(node, {}));
  return {
    tokens,
    markup: { markup: nodes.map(({ markup }) => markup).join('') },
    json: { tag: '#root', elements: nodes.map(({ json }) => json) },
  };
}
