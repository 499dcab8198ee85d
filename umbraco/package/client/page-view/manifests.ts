import { localization } from '../localization.ts';
import { PAGE_VIEW_PATH, PageViewElement } from './page-view.element.ts';
import { PublishWarning } from './publish-warning.ts';

const conditions = [{ alias: 'Umb.Condition.WorkspaceAlias', match: 'Umb.Workspace.Document' }];

export const manifests: UmbExtensionManifest[] = [
  {
    type: 'workspaceView',
    alias: 'SavoyEdge.WorkspaceView.Page',
    name: 'Savoy Edge: the page beside the form',
    element: PageViewElement,
    // Above Content, so a document opens in it.
    weight: 300,
    meta: { label: '#savoyPage_tab', pathname: PAGE_VIEW_PATH, icon: 'icon-display' },
    conditions,
  },
  {
    type: 'workspaceContext',
    alias: 'SavoyEdge.WorkspaceContext.PublishWarning',
    name: 'Savoy Edge: the warning before a publish',
    api: PublishWarning,
    conditions,
  },
  ...localization('savoyPage', {
    en: {
      tab: 'Page',
      saveFirst: 'Save this site once, and its home page will show here.',
      warning: 'Guests will not see all of this page',
      publish: 'Publish anyway',
      back: 'Go back',
    },
    pt: {
      tab: 'Página',
      saveFirst: 'Guarde este site uma vez, e a sua página inicial aparece aqui.',
      warning: 'Os hóspedes não vão ver toda esta página',
      publish: 'Publicar mesmo assim',
      back: 'Voltar',
    },
  }),
];
