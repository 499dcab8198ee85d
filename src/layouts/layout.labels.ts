import { defineLabels } from '../i18n/labels.ts';

export const labels = defineLabels('layout', {
  skip: { pt: 'Saltar para o conteúdo', en: 'Skip to content' },
  breadcrumbs: { pt: 'Está aqui', en: 'You are here' },
  preview: { pt: 'Pré-visualização', en: 'Preview' },
  draft: {
    pt: 'Está a ver um rascunho, que os hóspedes ainda não veem.',
    en: 'You are looking at a draft, which guests cannot see yet.',
  },
  edit: { pt: 'Editar no Umbraco', en: 'Edit in Umbraco' },
});
