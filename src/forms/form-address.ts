const GUID = '[0-9a-f]{8}(?:-[0-9a-f]{4}){3}-[0-9a-f]{12}';
const FORM_ID = new RegExp(`^(${GUID})\\.(${GUID})$`);

/** Enough to find the published form with one CMS read. */
export interface FormAddress {
  pageId: string;
  blockId: string;
}

export function formIdOf({ pageId, blockId }: FormAddress): string {
  return `${pageId}.${blockId}`;
}

export function formAddressOf(formId: string): FormAddress | undefined {
  const [, pageId, blockId] = FORM_ID.exec(formId) ?? [];
  return pageId && blockId ? { pageId, blockId } : undefined;
}

/** The element that thanks the guest. CSS shows it when it is the address's fragment. */
export function thanksAnchorOf(blockId: string): string {
  return `sent-${blockId}`;
}
