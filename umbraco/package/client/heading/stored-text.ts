// Between a heading's stored text and what the editor sees and types.

const SHOWN_TAG = /<\/?(?:em|strong|i|b)>|<br ?\/?>/gi;
const MARKS: Partial<Record<string, string>> = { EM: 'em', I: 'em', STRONG: 'strong', B: 'strong' };

/** Whether it holds no markup but italics, bold and line breaks. Only then is it safe to show as HTML. */
export function isSimple(stored: string): boolean {
  return !/<[a-z/!?]/i.test(stored.replace(SHOWN_TAG, ' '));
}

/** Nothing for a box without words, which a browser leaves with a line break in it. */
export function storedTextOf(box: Node): string {
  return box.textContent?.trim() ? markupOf(box).replace(/(<br>|\s)+$/, '') : '';
}

function markupOf(parent: Node): string {
  const parts = Array.from(parent.childNodes, (node) => {
    if (node instanceof Text) return escaped(node.data);
    if (node.nodeName === 'BR') return '<br>';
    const [mark, inner] = [MARKS[node.nodeName], markupOf(node)];
    return mark && inner.trim() ? `<${mark}>${inner}</${mark}>` : inner;
  });
  return parts.join('');
}

/** Only what would be read as markup, so that "Sol & Mar" is stored as it is typed. */
function escaped(text: string): string {
  return text
    .replace(/&(?=#|[a-z]{2})/gi, '&amp;')
    .replace(/<(?=[a-z/!?]|$)/gi, '&lt;')
    .replaceAll('\u00a0', '&nbsp;')
    .replaceAll('\n', '<br>');
}
