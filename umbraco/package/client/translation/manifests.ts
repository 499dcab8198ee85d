import { localization } from '../localization.ts';
import { CopyModules } from './copy-modules.ts';

export const manifests: UmbExtensionManifest[] = [
  {
    type: 'workspaceFooterApp',
    alias: 'SavoyEdge.WorkspaceFooterApp.CopyModules',
    name: 'Savoy Edge: copy the modules from another language',
    element: CopyModules,
    weight: -10,
    conditions: [{ alias: 'Umb.Condition.WorkspaceAlias', match: 'Umb.Workspace.Document' }],
  },
  ...localization('savoyTranslation', {
    en: {
      copy: 'Copy the modules from %0%',
      copied: 'The modules are copied, and not saved yet. Translate each one before you publish.',
    },
    pt: {
      copy: 'Copiar os módulos de %0%',
      copied: 'Os módulos foram copiados, mas ainda não guardados. Traduza-os antes de publicar.',
    },
  }),
];
