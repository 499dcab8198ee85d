import type { UMB_DOCUMENT_WORKSPACE_CONTEXT } from '@umbraco-cms/backoffice/document';
import type { UmbLocalizationController } from '@umbraco-cms/backoffice/localization-api';
import type { Rendering } from '#src/page-view/protocol.ts';
import { callApi } from '../api.ts';

export type Workspace = typeof UMB_DOCUMENT_WORKSPACE_CONTEXT.TYPE;

/** What the form holds in one language, with what all languages share. */
export function valuesOf(
  workspace: Workspace,
  culture: string,
): { alias: string; value?: unknown }[] {
  return (workspace.getValues() ?? []).filter(
    (each) => !each.segment && (each.culture ?? culture) === culture,
  );
}

export function renderUnsaved(
  workspace: Workspace,
  culture: string,
  signal: AbortSignal,
): Promise<Rendering> {
  const data = workspace.getData();
  const body = {
    id: data?.unique,
    parent: parentOfNew(workspace),
    documentType: data?.documentType.unique,
    culture,
    name: data?.variants.find((variant) => variant.culture === culture)?.name,
    values: Object.fromEntries(
      valuesOf(workspace, culture).map(({ alias, value }) => [alias, value]),
    ),
  };
  return callApi('page-view', { body, signal });
}

/** Undefined once the document is saved, and null for a new root. */
export function parentOfNew(workspace: Workspace): string | null | undefined {
  return workspace.getIsNew() ? workspace._internal_getCreateUnderParent()?.unique : undefined;
}

/** Notices come in these two. */
export function editorsLanguage(localize: UmbLocalizationController): 'pt' | 'en' {
  return localize.lang().startsWith('pt') ? 'pt' : 'en';
}
