// Held by the type check, which fails if one of these lines ever compiles.
import { defineLabels, translate, type Audience } from './labels.ts';

declare const audience: Audience;

// @ts-expect-error A label needs both languages.
defineLabels('rooms', { title: { pt: 'Quartos' } });

// @ts-expect-error A plural needs both forms.
defineLabels('rooms', { count: { pt: { one: 'Um quarto' }, en: 'Rooms' } });

// @ts-expect-error Only a declared key can be asked for.
translate(defineLabels('rooms', { title: { pt: 'Quartos', en: 'Rooms' } }), audience)('name');
