// Outlines what is under the pointer, and turns a click into a place in the form.
import type { Target } from '../protocol.ts';
import { isInside, type Area, type PageMap } from './page-map.ts';

/** These go on working, so that every slide, tab and panel can be reached. */
const CONTROL = 'button, summary, a[href^="#"], [role="tab"]';

interface Hit {
  block?: Area;
  field?: Area;
  onControl: boolean;
}

export function clickToEdit(mapOf: () => PageMap, edit: (target: Target) => void): () => void {
  const blockOutline = outline('edit-outline');
  const fieldOutline = outline('edit-outline edit-outline--field');
  const label = blockOutline.appendChild(document.createElement('span'));
  let pointer: MouseEvent | undefined;

  function draw(): void {
    const { block, field } = pointer ? hitAt(pointer, mapOf()) : {};
    const area = block ?? field;
    cover(blockOutline, area);
    cover(fieldOutline, block && field);
    label.textContent = (field ?? block)?.editable.where ?? '';
    document.documentElement.toggleAttribute('data-editing', area !== undefined);
  }

  addEventListener('pointermove', (event) => {
    pointer = event;
    draw();
  });
  document.documentElement.addEventListener('pointerleave', () => {
    pointer = undefined;
    draw();
  });
  addEventListener('scroll', draw, true);
  addEventListener('submit', stop, true);
  addEventListener(
    'click',
    (event) => {
      if (!(event.target instanceof Element)) return;
      if (!event.target.closest(CONTROL)) stop(event);
      // A click from the keyboard or a script has no place on the screen.
      if (event.detail === 0) return;
      const { block, field, onControl } = hitAt(event, mapOf());
      const area = field ?? (onControl ? undefined : block);
      if (!area) return;
      const { item, blocks, property } = area.editable;
      edit({ item, blocks, property });
    },
    true,
  );
  return draw;
}

/** Scrolls only where nothing of the target is in view. */
export function reveal(target: Target, { blocks, fields }: PageMap): void {
  const field = fields.find(
    ({ editable }) =>
      editable.property === target.property &&
      isInside(editable, target) &&
      isInside(target, editable),
  );
  const block = blocks.findLast(({ editable }) => isInside(target, editable));
  const element = (field ?? block)?.elements.find((each) => each.getClientRects().length > 0);
  if (!element) return;
  element.closest('details')?.toggleAttribute('open', true);
  const { top, bottom, left, right } = element.getBoundingClientRect();
  const above = bottom <= 0 || top >= innerHeight;
  if (above || right <= 1 || left >= innerWidth - 1)
    element.scrollIntoView({ block: above ? 'center' : 'nearest', inline: 'center' });
}

function stop(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}

function hitAt({ clientX: x, clientY: y }: MouseEvent, { blocks, fields }: PageMap): Hit {
  const stack = document.elementsFromPoint(x, y);
  const [top = null] = stack;
  const holding = blocks.filter(({ elements }) => elements.some((each) => each.contains(top)));
  const onControl = Boolean(top?.closest(CONTROL));
  const under = stack.flatMap((element) => {
    // A card's link is stretched over the whole card, and the header floats over the first module.
    const box = element.getBoundingClientRect();
    const own = x >= box.left && x <= box.right && y >= box.top && y <= box.bottom;
    const beside = holding[0]?.elements.some((each) => each.contains(element)) ?? true;
    return own && beside ? fields.filter(({ elements }) => elements.includes(element)) : [];
  });
  const field = under.find(({ editable }) => editable.texts) ?? (onControl ? undefined : under[0]);
  const ofField = field && blocks.findLast(({ editable }) => isInside(field.editable, editable));
  return { block: ofField ?? holding.at(-1), field, onControl };
}

/** Outside the body, which belongs to the render. */
function outline(className: string): HTMLElement {
  const element = Object.assign(document.createElement('div'), { className, hidden: true });
  return document.documentElement.appendChild(element);
}

function cover(outline: HTMLElement, area: Area | undefined): void {
  const boxes = (area?.elements ?? []).flatMap(boxesOf);
  outline.hidden = boxes.length === 0;
  // Cut to the window, so that the label stays in view.
  const top = Math.max(0, Math.min(...boxes.map((box) => box.top)));
  const left = Math.max(0, Math.min(...boxes.map((box) => box.left)));
  const width = Math.max(...boxes.map((box) => box.right)) - left;
  const height = Math.max(...boxes.map((box) => box.bottom)) - top;
  for (const [side, pixels] of Object.entries({ top, left, width, height }))
    outline.style.setProperty(side, `${pixels}px`);
}

/** An island has no box of its own. */
function boxesOf(element: Element): DOMRect[] {
  const box = element.getBoundingClientRect();
  return box.width > 0 && box.height > 0 ? [box] : [...element.children].flatMap(boxesOf);
}
