// Finds its way about Umbraco's form. None of these elements is a documented contract, so the
// journeys in tests/backoffice hold them.
import { UMB_BLOCK_WORKSPACE_CONTEXT } from '@umbraco-cms/backoffice/block';
import { UMB_BLOCK_LIST_MANAGER_CONTEXT } from '@umbraco-cms/backoffice/block-list';
import type { UmbContentTypeStructureManager } from '@umbraco-cms/backoffice/content-type';
import type { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { NAME_PROPERTY, type Target } from '#src/page-view/protocol.ts';

const ENTRY = 'umb-block-list-entry';
const BLOCK_FORM = 'umb-block-workspace-view-edit-content-no-router';
const TYPED_IN = 'input:not([type="file"]), textarea, select, [contenteditable="true"]';
/** Umbraco fetches each part of the form when it is first shown. */
const PATIENCE_MS = 60_000;
/** The fields above the one in focus are still arriving, and push it down. */
const SETTLING_MS = 1500;

/** A document's form, or that of an open block. */
interface Level {
  element: Element;
  structure: Pick<UmbContentTypeStructureManager, 'getContentTypes'>;
  values: readonly { alias: string; value?: unknown }[];
}

/** A field or a block's row, and what takes the focus in it. */
interface Reached {
  part: HTMLElement | undefined;
  control: HTMLElement | undefined;
}

/** A block's sidebar would cover the page and keep its typing back, so here blocks open in their list. */
export function editBlocksInPlace(view: HTMLElement): void {
  const seen = new WeakSet<EventTarget>();
  const onProvide = (event: Event): void => {
    // The element that provides a context is always one of Umbraco's.
    const list = event.composedPath()[0] as UmbLitElement;
    if (list.localName !== 'umb-property-editor-ui-block-list' || seen.has(list)) return;
    seen.add(list);
    list.consumeContext(UMB_BLOCK_LIST_MANAGER_CONTEXT, (manager) =>
      list.observe(
        manager?.inlineEditingMode,
        (inline) => inline || queueMicrotask(() => manager?.setInlineEditingMode(true)),
        'savoyInPlace',
      ),
    );
  };
  view.addEventListener('umb:context-provide', onProvide, true);
}

export function focusedPlace(event: Event): Omit<Target, 'item'> | undefined {
  const path = event.composedPath().filter((node) => node instanceof Element);
  const nearest = path.find((element) => element.matches(`${ENTRY}, umb-property`));
  if (!nearest) return undefined;
  const blocks = path.filter((element) => element.matches(ENTRY)).map(keyOf);
  const property = nearest.getAttribute('data-mark')?.replace('property:', '');
  return { blocks: blocks.reverse(), property: nearest.matches(ENTRY) ? undefined : property };
}

/** Umbraco builds and rebuilds its form as the parts arrive, so each try starts from the top. */
export async function openField(top: Level, target: Target, signal: AbortSignal): Promise<void> {
  if (target.property === NAME_PROPERTY) return focusName(top.element);
  const deadline = Date.now() + PATIENCE_MS;
  let settled = Infinity;
  let focused: HTMLElement | undefined;
  while (!signal.aborted && Date.now() < deadline) {
    // A field that is rebuilt, even much later, drops the focus.
    const dropped = document.activeElement === document.body;
    const { part, control } =
      ((dropped || Date.now() < settled) && (await advance(top, target))) || {};
    if (signal.aborted) return;
    if (control && (dropped || control !== focused)) {
      focus(control);
      focused = control;
      settled = Date.now() + SETTLING_MS;
    }
    part?.scrollIntoView({ block: part.clientHeight > innerHeight / 2 ? 'start' : 'center' });
    await new Promise((later) => setTimeout(later, 50));
  }
}

/** Opens the next tab or block on the way. Answers once it is there, or the form leads no further. */
async function advance(top: Level, { blocks, property }: Target): Promise<Reached | undefined> {
  let level = top;
  let reached: Reached = { part: undefined, control: undefined };
  for (const key of blocks) {
    const alias = level.values.find(({ value }) => holds(value, key))?.alias;
    if (!alias) return reached;
    const row = openRow(fieldOf(level, alias), key);
    const inner = row && (await levelUnder(row, key));
    if (!inner) return undefined;
    level = inner;
    reached = { part: row, control: row };
  }
  const field = property ? fieldOf(level, property) : undefined;
  if (field) return { part: field, control: controlOf(within(field, '#editor')[0]) };
  return property && tabOf(property, level) ? undefined : reached;
}

function holds(value: unknown, key: string): boolean {
  const { contentData }: { contentData?: { key: string }[] } = Object(value);
  return contentData?.some((block) => block.key === key) ?? false;
}

/** Nothing yet where its tab had to be opened. */
function fieldOf(level: Level, alias: string): HTMLElement | undefined {
  const [field] = within(level.element, `umb-property[data-mark="property:${CSS.escape(alias)}"]`);
  if (field) return field;
  const label = tabOf(alias, level);
  const tab = within(level.element, 'uui-tab').find((each) => each.getAttribute('label') === label);
  if (tab && !tab.hasAttribute('active')) within(tab, 'a, button')[0]?.click();
  return undefined;
}

function tabOf(alias: string, { structure }: Level): string | undefined {
  const types = structure.getContentTypes();
  const containers = types.flatMap((type) => type.containers);
  const property = types.flatMap((type) => type.properties).find((each) => each.alias === alias);
  const own = containers.find(({ id }) => id === property?.container?.id);
  return (containers.find(({ id }) => id === own?.parent?.id) ?? own)?.name;
}

/** Its neighbours are closed, so that the form stays short. */
function openRow(list: Element | undefined, key: string): HTMLElement | undefined {
  let wanted: HTMLElement | undefined;
  for (const entry of list ? within(list, ENTRY) : []) {
    const [row] = within(entry, '#open-part');
    if (keyOf(entry) === key) wanted = row;
    if (Boolean(row?.nextElementSibling) !== (row === wanted)) row?.click();
  }
  return wanted;
}

async function levelUnder(row: Element, key: string): Promise<Level | undefined> {
  const element = row.parentElement?.querySelector<UmbLitElement>(BLOCK_FORM);
  // Until the block's own context is there, the answer is none, or the outer block's.
  const context = await element?.getContext(UMB_BLOCK_WORKSPACE_CONTEXT).catch(() => undefined);
  const data = context?.content.getData();
  if (!element || !context || data?.key !== key) return undefined;
  const { structure } = context.content;
  return structure.getContentTypes().length > 0
    ? { element, structure, values: data.values }
    : undefined;
}

/** With the caret at the end, ready to go on typing. */
function focus(control: HTMLElement): void {
  control.focus({ preventScroll: true });
  const typed = control instanceof HTMLInputElement || control instanceof HTMLTextAreaElement;
  if (typed && control.selectionStart !== null) control.selectionStart = control.value.length;
  // Long rich text keeps its caret at the start, which is the part in view.
  if (control.matches('[contenteditable]:not(.tiptap)'))
    getSelection()?.collapse(control, control.childNodes.length);
}

function controlOf(editor: Element | undefined): HTMLElement | undefined {
  if (!editor) return undefined;
  const shown = (selector: string): HTMLElement | undefined =>
    within(editor, selector, true).find((each) => each.checkVisibility());
  // Rich text shows its toolbar before its text.
  if (within(editor, 'umb-input-tiptap').length > 0) return shown('[contenteditable]');
  return shown(TYPED_IN) ?? shown('button, a[href]');
}

function focusName(form: Element): void {
  let pane: Node | null = form;
  while (pane && pane.nodeName !== 'UMB-WORKSPACE-SPLIT-VIEW')
    pane = pane instanceof ShadowRoot ? pane.host : pane.parentNode;
  if (pane instanceof Element) within(pane, '#name-input')[0]?.focus();
}

function keyOf(entry: Element): string {
  return String(Reflect.get(entry, 'contentKey'));
}

/** Through shadow roots, but not into the blocks of a list unless `deep`. */
function within(root: Element, selector: string, deep = false): HTMLElement[] {
  const found: HTMLElement[] = [];
  const search = (parent: ParentNode | null): void => {
    for (let child = parent?.firstElementChild; child; child = child.nextElementSibling) {
      if (!(child instanceof HTMLElement)) continue;
      if (child.matches(selector)) found.push(child);
      if (!deep && child.localName === ENTRY) continue;
      search(child.shadowRoot);
      search(child);
    }
  };
  search(root.shadowRoot);
  search(root);
  return found;
}
