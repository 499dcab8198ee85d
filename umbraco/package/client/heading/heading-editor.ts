// A text box with italic and bold buttons. It stores the same text as Umbraco's own text box.
import {
  css,
  customElement,
  html,
  property,
  query,
  state,
  type PropertyValues,
  type TemplateResult,
} from '@umbraco-cms/backoffice/external/lit';
import { UmbChangeEvent } from '@umbraco-cms/backoffice/event';
import { UmbLitElement } from '@umbraco-cms/backoffice/lit-element';
import { UmbFormControlMixin } from '@umbraco-cms/backoffice/validation';
import { isSimple, storedTextOf } from './stored-text.ts';

const COMMANDS = ['italic', 'bold'] as const;

/** `execCommand` is deprecated, but nothing else edits with the browser's own undo. */
const run = (command: string, value?: string): boolean =>
  document.execCommand(command, false, value);

@customElement('savoy-heading-editor')
export class HeadingEditor extends UmbFormControlMixin<string | undefined, typeof UmbLitElement>(
  UmbLitElement,
  undefined,
) {
  @property({ type: Boolean }) readonly = false;
  @property({ type: Boolean }) mandatory = false;
  @property() mandatoryMessage?: string;
  @property() name = '';
  @state() private showsTags = false;
  @state() private pressed: readonly string[] = [];
  @query('.box') private box?: HTMLElement;
  /** What the box last gave or was given. Writing it again would move the caret. */
  #shown: string | undefined;

  constructor() {
    super();
    this.addValidator(
      'valueMissing',
      () => this.mandatoryMessage ?? '#validation_invalidEmpty',
      () => this.mandatory && !this.value,
    );
  }

  override focus(): void {
    this.box?.focus();
    if (!(this.box instanceof HTMLInputElement) && this.box)
      getSelection()?.collapse(this.box, this.box.childNodes.length);
  }

  protected override willUpdate(changed: PropertyValues): void {
    super.willUpdate(changed);
    // The buttons would lose other markup, such as a <sup>.
    if (!isSimple(this.value ?? '')) this.showsTags = true;
  }

  protected override updated(changed: PropertyValues): void {
    super.updated(changed);
    const stored = this.value ?? '';
    if (this.showsTags || !this.box) this.#shown = undefined;
    else if (stored !== this.#shown) this.box.innerHTML = this.#shown = stored;
  }

  #store(text: string): void {
    if (text === (this.value ?? '')) return;
    this.value = text;
    this.dispatchEvent(new UmbChangeEvent());
  }

  #onInput(): void {
    if (this.box) this.#store((this.#shown = storedTextOf(this.box)));
    this.#readPressed();
  }

  #onBeforeInput(event: InputEvent): void {
    const { inputType, dataTransfer } = event;
    if (inputType === 'insertParagraph') {
      event.preventDefault();
      run('insertLineBreak');
    } else if (dataTransfer) {
      event.preventDefault();
      run('insertText', dataTransfer.getData('text/plain').replace(/\s*[\r\n]\s*/g, ' '));
    } else if (/^format(?!Bold|Italic)/.test(inputType)) event.preventDefault();
  }

  #readPressed(): void {
    this.pressed = COMMANDS.filter((command) => document.queryCommandState(command));
  }

  #format(command: string): void {
    if (this.shadowRoot?.activeElement !== this.box) this.box?.focus();
    run(command);
    this.#readPressed();
  }

  override render(): TemplateResult {
    const box = this.showsTags
      ? html`<input
          class="box"
          aria-label=${this.name}
          ?readonly=${this.readonly}
          .value=${this.value ?? ''}
          @input=${({ target }: { target: HTMLInputElement }) => this.#store(target.value)}
        />`
      : html`<div
          class="box"
          role="textbox"
          aria-label=${this.name}
          contenteditable=${!this.readonly}
          @beforeinput=${this.#onBeforeInput}
          @input=${this.#onInput}
          @keyup=${this.#readPressed}
          @pointerup=${this.#readPressed}
          @blur=${() => (this.pressed = [])}
        ></div>`;
    const formats = COMMANDS.map((command) =>
      this.#button(command, `icon-${command}`, {
        pressed: this.pressed.includes(command),
        disabled: this.readonly || this.showsTags,
        press: () => this.#format(command),
      }),
    );
    const source = this.#button('source', 'icon-code', {
      pressed: this.showsTags,
      disabled: !isSimple(this.value ?? ''),
      press: () => (this.showsTags = !this.showsTags),
    });
    return html`${box}${formats}${source}`;
  }

  #button(
    term: string,
    icon: string,
    { pressed, disabled, press }: { pressed: boolean; disabled: boolean; press: () => unknown },
  ): TemplateResult {
    const label = this.localize.term(`savoyHeading_${term}`);
    // The selection stays in the box, since the press takes no focus.
    return html`<button
      type="button"
      aria-label=${label}
      title=${label}
      aria-pressed=${pressed}
      ?disabled=${disabled}
      @mousedown=${(event: Event) => event.preventDefault()}
      @click=${press}
    >
      <umb-icon name=${icon}></umb-icon>
    </button>`;
  }

  static override styles = css`
    :host {
      display: flex;
      flex-wrap: wrap;
      gap: var(--uui-size-space-1);
      align-items: start;
    }
    .box,
    button {
      box-sizing: border-box;
      min-height: var(--uui-size-11);
      border: 1px solid var(--uui-color-border);
      border-radius: var(--uui-border-radius);
      background: var(--uui-color-surface);
      color: inherit;
      font: inherit;
    }
    .box {
      flex: 1 1 12em;
      min-width: 0;
      padding: var(--uui-size-space-2) var(--uui-size-space-3);
      line-height: 1.3;
      overflow-wrap: anywhere;
      /* Otherwise a browser types no-break spaces. */
      white-space: pre-wrap;
    }
    button {
      width: var(--uui-size-11);
      padding: 0;
      cursor: pointer;
    }
    button[aria-pressed='true'] {
      background: var(--uui-color-selected);
      color: var(--uui-color-selected-contrast);
    }
    button:disabled {
      opacity: 0.4;
      cursor: default;
    }
  `;
}
