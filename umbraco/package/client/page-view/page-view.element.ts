// The page, beside Umbraco's own form.
import { UMB_DOCUMENT_WORKSPACE_CONTEXT } from '@umbraco-cms/backoffice/document';
import { createExtensionElement } from '@umbraco-cms/backoffice/extension-api';
import { umbExtensionsRegistry } from '@umbraco-cms/backoffice/extension-registry';
import { css, customElement, html, state } from '@umbraco-cms/backoffice/external/lit';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { UMB_PROPERTY_DATASET_CONTEXT } from '@umbraco-cms/backoffice/property';
import { PagePane } from '#src/page-view/pane/page-pane.ts';
import type { Target } from '#src/page-view/protocol.ts';
import { editBlocksInPlace, focusedPlace, openField } from './form.ts';
import {
  editorsLanguage,
  parentOfNew,
  renderUnsaved,
  valuesOf,
  type Workspace,
} from './unsaved.ts';

export const PAGE_VIEW_PATH = 'page';
const PATIENCE_MS = 30_000;

/** What was clicked, while the backoffice goes to the document that holds it. */
let awaited: Target | undefined;

@customElement('savoy-page-view')
export class PageViewElement extends UmbLitElement {
  @state() private form?: HTMLElement;
  @state() private pane?: PagePane;
  #workspace?: Workspace;
  #culture?: string;
  /** The document and language that the pane was made for. */
  #shown = '';
  #opening = new AbortController();

  constructor() {
    super();
    editBlocksInPlace(this);
    this.addEventListener('focusin', (event) => {
      const item = this.#workspace?.getUnique();
      const place = focusedPlace(event);
      if (item && place) this.pane?.reveal({ item, ...place });
    });
    this.consumeContext(UMB_PROPERTY_DATASET_CONTEXT, (dataset) => {
      this.#culture = dataset?.getVariantId().culture ?? undefined;
      this.#follow();
    });
    this.consumeContext(UMB_DOCUMENT_WORKSPACE_CONTEXT, (workspace) => {
      this.#workspace = workspace;
      this.observe(workspace?.data, () => this.#follow(), 'data');
      this.observe(workspace?.isNew, () => this.#follow(), 'isNew');
    });
    void this.#makeForm();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#opening.abort();
  }

  /** Umbraco loads this element only through its manifest. */
  async #makeForm(): Promise<void> {
    const manifest = umbExtensionsRegistry.getByAlias('Umb.WorkspaceView.Document.Edit');
    this.form = manifest && (await createExtensionElement(manifest));
    this.#openAwaited();
  }

  #follow(): void {
    const [workspace, culture] = [this.#workspace, this.#culture];
    const id = workspace?.getData()?.unique;
    if (!workspace || !culture || !id) return;
    if (this.#shown === `${id} ${culture}`) return this.pane?.refresh();
    this.#shown = `${id} ${culture}`;
    this.pane = new PagePane({
      language: editorsLanguage(this.localize),
      render: async () => {
        if (parentOfNew(workspace) === null)
          throw new Error(this.localize.term('savoyPage_saveFirst'));
        return renderUnsaved(workspace, culture, AbortSignal.timeout(PATIENCE_MS));
      },
      open: (target) => this.#open(target),
    });
    this.#openAwaited();
  }

  #open(target: Target): void {
    awaited = target;
    if (target.item === this.#workspace?.getUnique()) return this.#openAwaited();
    // Umbraco asks first, if that would lose unsaved work.
    const document = `section/content/workspace/document/edit/${encodeURIComponent(target.item)}`;
    history.pushState(null, '', `${document}/${this.#culture}/view/${PAGE_VIEW_PATH}`);
  }

  #openAwaited(): void {
    const [target, workspace, culture] = [awaited, this.#workspace, this.#culture];
    if (!target || !workspace || !culture || !this.form) return;
    if (target.item !== workspace.getData()?.unique) return;
    awaited = undefined;
    this.#opening.abort();
    const opening = (this.#opening = new AbortController());
    const listening = { capture: true, passive: true, signal: opening.signal };
    // The editor has taken over.
    for (const type of ['pointerdown', 'wheel', 'keydown'])
      addEventListener(type, () => opening.abort(), listening);
    const { structure } = workspace;
    const level = { element: this.form, structure, values: valuesOf(workspace, culture) };
    void openField(level, target, opening.signal);
  }

  override render(): unknown {
    return html`<div>${this.pane}${this.form}</div>`;
  }

  static override styles = css`
    :host {
      display: block;
      height: 100%;
      container-type: inline-size;
    }
    div {
      display: grid;
      grid-template: 100% / minmax(0, 1fr) clamp(480px, 42%, 680px);
      height: 100%;
    }
    savoy-page-pane {
      border-right: 1px solid var(--uui-color-border);
    }
    savoy-page-pane + * {
      /* Blocks open inside each other, so each takes less margin. */
      --uui-size-layout-1: 12px;
      min-height: 0;
    }
    div > :only-child {
      grid-area: 1 / 1 / -1 / -1;
    }
    @container (width < 820px) {
      div {
        grid-template: 45% 55% / 100%;
      }
    }
  `;
}
