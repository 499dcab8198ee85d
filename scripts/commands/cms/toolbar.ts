// The rich-text editor offers what the site renders, and no colour or font that would never show.
export const tiptap = (names: string): string[] =>
  names.split(' ').map((name) => `Umb.Tiptap.${name}`);
export const tools = (names: string): string[] => tiptap(names.replace(/\w+/g, 'Toolbar.$&'));

export const RICH_TEXT = {
  // Embed has no button, since the site shows only a link. Without it, an edit would delete one.
  extensions: tiptap(
    'RichTextEssentials Anchor Block Blockquote Bold BulletList CodeBlock Embed Figure Heading ' +
      'HorizontalRule HtmlAttributeId Image Italic Link MediaUpload OrderedList Strike Subscript ' +
      'Superscript Table TextAlign TextDirection TrailingNode Underline',
  ),
  toolbar: [
    [
      'Heading2 Heading3 Heading4 Heading5 Heading6',
      'Bold Italic Underline Strike Superscript Subscript ClearFormatting',
      'BulletList OrderedList Blockquote CodeBlock',
      'Link Unlink Anchor',
      'MediaPicker BlockPicker Table HorizontalRule CharacterMap',
      'TextAlignLeft TextAlignCenter TextAlignRight TextAlignJustify TextDirectionRtl',
      'Undo Redo SourceEditor',
    ].map(tools),
  ],
};
