import { createElement } from 'react';
import { captured } from './captured.js';

export const dynamic = 'force-dynamic';

export default function Layout({ children }) {
  const { attributes, head } = captured();
  return createElement(
    'html',
    attributes,
    createElement('head', null, ...head),
    createElement('body', null, children),
  );
}
