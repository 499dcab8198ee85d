// Stylelint's own class rule does not see `&__element`, which is how nearly every name is written.
import stylelint from 'stylelint';

const RULE = 'savoy/bem';
const WORDS = '[a-z0-9]+(-[a-z0-9]+)*';
const BEM = new RegExp(`^(?=[a-z])${WORDS}(__${WORDS})?(--${WORDS})?$`);
const CLASS = /\.([^\s.:,>+~()[\]#*]+)/g;

/** The rule's selectors with each `&` filled in. */
function selectorsOf(node) {
  if (!node) return [];
  if (node.type !== 'rule') return selectorsOf(node.parent);
  const parents = selectorsOf(node.parent);
  return node.selectors.flatMap((selector) =>
    parents.length > 0 && selector.includes('&')
      ? parents.map((parent) => selector.replaceAll('&', parent))
      : selector,
  );
}

function classesOf(node) {
  const plain = selectorsOf(node)
    .join(',')
    .replace(/\[[^\]]*\]|[\d.]+%/g, ' ')
    .replace(/#\{[^}]*\}/g, 'x');
  return [...plain.matchAll(CLASS)].map(([, name]) => name);
}

export const bem = stylelint.createPlugin(RULE, () => (root, result) => {
  root.walkRules((node) => {
    const inherited = classesOf(node.parent);
    for (const name of new Set(classesOf(node))) {
      if (BEM.test(name) || inherited.includes(name)) continue;
      const message = `.${name} is not a BEM name: block__element--modifier, in lower case. (${RULE})`;
      stylelint.utils.report({ ruleName: RULE, result, node, message });
    }
  });
});
