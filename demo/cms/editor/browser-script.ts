// Runs in the editor's browser, and joins the demo's form to the pane that Umbraco's backoffice has.
import { PagePane } from '#src/page-view/pane/page-pane.ts';
import type { Rendering, Target } from '#src/page-view/protocol.ts';

const form = document.querySelector('form') ?? undefined;
const { item = '', culture = '' } = form?.dataset ?? {};
const controls = [...document.querySelectorAll<HTMLInputElement>('[data-property]')];
const queryFor = (id: string): string => new URLSearchParams({ id, culture }).toString();
const targetOf = ({ dataset }: HTMLElement): Target => ({
  item,
  blocks: dataset.blocks?.match(/\S+/g) ?? [],
  property: dataset.property,
});

const pane = new PagePane({ language: 'en', render, open });
document.querySelector('#page')?.append(pane);
for (const control of controls) {
  control.addEventListener('input', pane.refresh);
  control.addEventListener('focus', () => pane.reveal(targetOf(control)));
}

async function render(): Promise<Rendering> {
  const body = new URLSearchParams(controls.map(({ name, value }) => [name, value]));
  const response = await fetch(`/page-view?${queryFor(item)}`, { method: 'POST', body });
  const answer = await response.json();
  if (!response.ok) throw new Error(answer.error);
  return answer;
}

function open(target: Target): void {
  if (target.item !== item) {
    const typed = controls.some(({ value, defaultValue }) => value !== defaultValue);
    if (!typed || confirm('That is edited on another page. Leave, and lose what you typed?'))
      location.assign(`/?${queryFor(target.item)}`);
    return;
  }
  const inBlock = controls.filter((control) =>
    target.blocks.every((key, at) => targetOf(control).blocks[at] === key),
  );
  const control = inBlock.find(
    ({ dataset }) => !target.property || dataset.property === target.property,
  );
  document.querySelector('#not-editable')?.toggleAttribute('hidden', Boolean(control));
  (control ?? inBlock[0])?.scrollIntoView({ block: 'center' });
  control?.focus();
}
