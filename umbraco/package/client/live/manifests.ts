import { localization } from '../localization.ts';
import { LiveStatusElement } from './live-status.ts';

export const manifests: UmbExtensionManifest[] = [
  {
    type: 'workspaceFooterApp',
    alias: 'SavoyEdge.WorkspaceFooterApp.LiveStatus',
    name: 'Savoy Edge: live status',
    element: LiveStatusElement,
    weight: -100,
    conditions: [{ alias: 'Umb.Condition.WorkspaceAlias', match: 'Umb.Workspace.Document' }],
  },
  ...localization('savoyLive', {
    en: {
      live: 'Live',
      open: 'Open the page',
      publishing: 'Publishing…',
      withdrawing: 'Taking it off the site…',
      held: 'Held up',
      unknown: 'Status unknown',
      draft: 'Draft saved',
      draftDetail: 'Guests see the last publish.',
      absent: 'Not on the site',
      why: 'A page above it is unpublished, it is for members only, or it is in no hotel.',
      comparison: 'The site has yet to read it from Umbraco.',
      item: 'Umbraco fails to give this page to the site.',
      index: 'Menus and lists are waiting for Umbraco’s index.',
      purge: 'The cache has yet to drop the old page.',
    },
    pt: {
      live: 'Online',
      open: 'Abrir a página',
      publishing: 'A publicar…',
      withdrawing: 'A retirar do site…',
      held: 'Em espera',
      unknown: 'Estado desconhecido',
      draft: 'Rascunho guardado',
      draftDetail: 'Os hóspedes veem a última publicação.',
      absent: 'Fora do site',
      why: 'Há uma página acima por publicar, é só para membros, ou não pertence a nenhum hotel.',
      comparison: 'O site ainda não a leu do Umbraco.',
      item: 'O Umbraco não consegue entregar esta página ao site.',
      index: 'Os menus e as listas aguardam o índice do Umbraco.',
      purge: 'A cache ainda não largou a página antiga.',
    },
  }),
];
