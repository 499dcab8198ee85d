// Asks before a publish that guests would not get whole, on whichever tab it is made.
import { UmbControllerBase } from '@umbraco-cms/backoffice/class-api';
import type { UmbControllerHost } from '@umbraco-cms/backoffice/controller-api';
import {
  UMB_DOCUMENT_PUBLISHING_WORKSPACE_CONTEXT,
  UMB_DOCUMENT_WORKSPACE_CONTEXT,
} from '@umbraco-cms/backoffice/document';
import { html } from '@umbraco-cms/backoffice/external/lit';
import { UmbLocalizationController } from '@umbraco-cms/backoffice/localization-api';
import { umbConfirmModal } from '@umbraco-cms/backoffice/modal';
import type { PlacedNotice } from '#src/page-view/protocol.ts';
import { editorsLanguage, renderUnsaved, type Workspace } from './unsaved.ts';

/** Sites that do not answer must not keep an editor from publishing. The live status then says so. */
const PATIENCE_MS = 8000;

const WAYS_TO_PUBLISH = ['saveAndPublish', 'schedule', 'publishWithDescendants'] as const;

export class PublishWarning extends UmbControllerBase {
  readonly #localize = new UmbLocalizationController(this);
  readonly #guarded = new WeakSet<object>();
  #asking = false;

  constructor(host: UmbControllerHost) {
    super(host);
    // Umbraco has no event before a publish, and does not export this class for extending.
    this.consumeContext(UMB_DOCUMENT_PUBLISHING_WORKSPACE_CONTEXT, (publishing) => {
      if (!publishing || this.#guarded.has(publishing)) return;
      this.#guarded.add(publishing);
      for (const way of WAYS_TO_PUBLISH) {
        const publish = publishing[way].bind(publishing);
        publishing[way] = async (...options) => {
          if (await this.#mayGoOn()) await publish(...options);
        };
      }
    });
  }

  async #mayGoOn(): Promise<boolean> {
    // A second click, while the sites are being asked.
    if (this.#asking) return false;
    this.#asking = true;
    try {
      const workspace = await this.getContext(UMB_DOCUMENT_WORKSPACE_CONTEXT);
      const errors = workspace ? await errorsOf(workspace) : [];
      return errors.length === 0 || (await this.#confirm(errors));
    } finally {
      this.#asking = false;
    }
  }

  #confirm(errors: CultureNotice[]): Promise<boolean> {
    const language = editorsLanguage(this.#localize);
    const entries = errors.map(
      ({ culture, where, message }) =>
        html`<p style="max-width: 60ch">
          <strong>${where} (${culture})</strong><br />${message[language]}
        </p>`,
    );
    return umbConfirmModal(this, {
      headline: this.#localize.term('savoyPage_warning'),
      content: html`${entries}`,
      color: 'warning',
      confirmLabel: this.#localize.term('savoyPage_publish'),
      cancelLabel: this.#localize.term('savoyPage_back'),
    }).then(
      () => true,
      () => false,
    );
  }
}

type CultureNotice = PlacedNotice & { culture: string };

/** In the languages that Umbraco will offer to publish: those that are open or changed. */
async function errorsOf(workspace: Workspace): Promise<CultureNotice[]> {
  const variants = [...workspace.splitView.getActiveVariants(), ...workspace.getChangedVariants()];
  const cultures = new Set(variants.flatMap(({ culture }) => culture ?? []));
  const signal = AbortSignal.timeout(PATIENCE_MS);
  const lists = [...cultures].map(async (culture) => {
    const rendering = await renderUnsaved(workspace, culture, signal).catch(() => undefined);
    return (rendering?.notices ?? [])
      .filter(
        ({ severity, target }) => severity === 'error' && target.item === workspace.getUnique(),
      )
      .map((notice) => ({ ...notice, culture }));
  });
  return (await Promise.all(lists)).flat();
}
