export { blocks, modules } from './blocks.ts';
export { defineElement, required, type PropsOf } from './field.ts';
export { heading, type Heading } from './heading.ts';
export { link, links, type Link } from './link.ts';
export { pages } from './pages.ts';
export { responsiveImage, type Picture } from './picture.ts';
export { choice, integer, lines, text, toggle } from './plain.ts';
export { richText } from './rich-text.ts';
