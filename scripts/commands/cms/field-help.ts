import type { Property } from '#src/cms/fields/field.ts';

/** The backoffice reads help and labels as Markdown, which would swallow the `<em>` in one. */
export function inMarkdown(text: string): string {
  return text.replace(/[\\<&*_`[{]/g, '\\$&');
}

/** What stands under a field's name. A dropdown shows only its stored options, so this explains them. */
export function helpOf(
  { description, editor, required }: Property,
  shared: boolean,
): string | undefined {
  const paragraphs = description ? [inMarkdown(description)] : [];
  if (editor.kind === 'choice') {
    for (const option of editor.options) {
      const label = editor.labels?.[option];
      if (label && label.toLowerCase() !== option.toLowerCase())
        paragraphs.push(`**${inMarkdown(option)}**: ${inMarkdown(label)}`);
    }
    if (editor.default && !required && !description?.includes('empty'))
      paragraphs.push(`Left empty, it is ${inMarkdown(editor.default)}.`);
  }
  // Umbraco has a tag for this, which 18.3 does not show.
  if (shared) paragraphs.push('*The same in every language.*');
  return paragraphs.join('  \n') || undefined;
}
