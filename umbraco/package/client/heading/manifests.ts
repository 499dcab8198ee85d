import { localization } from '../localization.ts';
import { HeadingEditor } from './heading-editor.ts';

export const manifests: UmbExtensionManifest[] = [
  {
    type: 'propertyEditorUi',
    // `cms push` gives headings this alias.
    alias: 'SavoyEdge.PropertyEditorUi.Heading',
    name: 'Savoy Edge: heading',
    element: HeadingEditor,
    meta: {
      label: 'Heading',
      icon: 'icon-heading',
      group: 'common',
      propertyEditorSchemaAlias: 'Umbraco.TextBox',
      supportsReadOnly: true,
    },
  },
  ...localization('savoyHeading', {
    en: { italic: 'Italic', bold: 'Bold', source: 'Show the tags' },
    pt: { italic: 'Itálico', bold: 'Negrito', source: 'Mostrar o código' },
  }),
];
