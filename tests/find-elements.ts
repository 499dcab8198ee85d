import { DomUtils, parseDocument } from 'htmlparser2';

/** The elements with a tag (`img`), a class (`.card`) or an attribute (`[aria-current]`). */
export function findElements(html: string, selector: string) {
  const name = selector.replace(/^[.[]|]$/g, '');
  return DomUtils.findAll(({ name: tag, attribs }) => {
    if (selector.startsWith('.')) return attribs.class?.split(' ').includes(name) ?? false;
    return selector.startsWith('[') ? name in attribs : tag === name;
  }, parseDocument(html).children).map((element) => ({
    ...element.attribs,
    tag: element.name,
    text: DomUtils.textContent(element).replace(/\s+/g, ' ').trim(),
  })) as Record<string, string>[];
}
