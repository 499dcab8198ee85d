// Starts a translation. It shows only while this language has no modules, so it replaces nothing.
import { UMB_DOCUMENT_WORKSPACE_CONTEXT } from '@umbraco-cms/backoffice/document';
import { css, customElement, html, nothing, state } from '@umbraco-cms/backoffice/external/lit';
import { UmbId } from '@umbraco-cms/backoffice/id';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { UMB_NOTIFICATION_CONTEXT } from '@umbraco-cms/backoffice/notification';
import { UmbVariantId } from '@umbraco-cms/backoffice/variant';
import { withNewKeys } from './new-keys.ts';

/** A page's modules, and a site root's. */
const ALIASES = ['modules', 'header', 'footer'];

interface Value {
  alias: string;
  culture: string | null;
  value?: unknown;
}

const hasModules = ({ alias, value }: Value): boolean =>
  ALIASES.includes(alias) &&
  // Any value can be asked for a key.
  Boolean((value as { contentData?: unknown[] } | undefined)?.contentData?.length);

@customElement('savoy-copy-modules')
export class CopyModules extends UmbLitElement {
  @state() private values: readonly Value[] = [];
  /** Two, in a split view. */
  @state() private open: readonly string[] = [];
  @state() private defaultCulture?: string | null;
  #workspace: typeof UMB_DOCUMENT_WORKSPACE_CONTEXT.TYPE | undefined;

  constructor() {
    super();
    this.consumeContext(UMB_DOCUMENT_WORKSPACE_CONTEXT, (workspace) => {
      this.#workspace = workspace;
      this.observe(workspace?.values, (values) => (this.values = values ?? []));
      this.observe(workspace?.variantOptions, (options) => {
        this.defaultCulture = options?.find(({ language }) => language.isDefault)?.culture;
      });
      this.observe(workspace?.splitView.activeVariantsInfo, (panes) => {
        this.open = panes?.flatMap(({ culture }) => culture ?? []) ?? [];
      });
    });
  }

  /** From the default language, unless only another has modules. */
  #offer(): { source: string; target: UmbVariantId } | undefined {
    const filled = this.values.filter(hasModules).flatMap(({ culture }) => culture ?? []);
    const source = filled.find((culture) => culture === this.defaultCulture) ?? filled[0];
    const target = this.open
      .filter((culture) => !filled.includes(culture))
      .map((culture) => new UmbVariantId(culture))
      // That guard permits being read-only, not editing.
      .find((variant) => !this.#workspace?.readOnlyGuard.getIsPermittedForVariant(variant));
    return source && target ? { source, target } : undefined;
  }

  async #copy(source: string, target: UmbVariantId): Promise<void> {
    for (const { alias, culture, value } of this.values.filter(hasModules)) {
      if (culture === source)
        await this.#workspace?.setPropertyValue(alias, withNewKeys(value, UmbId.new), target);
    }
    const message = this.localize.term('savoyTranslation_copied');
    (await this.getContext(UMB_NOTIFICATION_CONTEXT))?.peek('positive', { data: { message } });
  }

  override render(): unknown {
    const offer = this.#offer();
    if (!offer) return nothing;
    const { source, target } = offer;
    const words = this.localize.lang().startsWith('pt') ? 'pt' : 'en';
    const names = new Intl.DisplayNames(words, { type: 'language' });
    const language = names.of(new Intl.Locale(source).language) ?? source;
    return html`<uui-button
      look="outline"
      label=${this.localize.term('savoyTranslation_copy', language)}
      @click=${() => this.#copy(source, target)}
    ></uui-button>`;
  }

  static override styles = css`
    uui-button {
      margin-inline: var(--uui-size-space-4);
      white-space: nowrap;
    }
  `;
}
