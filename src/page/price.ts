// The lowest price of an offer or an experience.
import type { Values } from '../cms/fields/field.ts';
import { decimal, text } from '../cms/fields/index.ts';
import type { Thing } from './page-type.ts';

const CURRENCY = 'EUR';

export const priceFields = {
  priceFrom: decimal({
    min: 1,
    max: 100_000,
    description: 'The lowest price, in euros. Leave it empty to show none.',
  }),
  priceNote: text({ description: 'What that price is for, such as "per room, per night".' }),
};

export type Priced = Values<typeof priceFields>;

// Intl objects are slow to make.
const formats = new Map<string, Intl.NumberFormat>();

/** `€240`, or `€89.50`. */
export function formatPrice(amount: number, culture: string): string {
  const format =
    formats.get(culture) ??
    new Intl.NumberFormat(culture, {
      style: 'currency',
      currency: CURRENCY,
      trailingZeroDisplay: 'stripIfInteger',
    });
  formats.set(culture, format);
  return format.format(amount);
}

/** For structured data. */
export function priceSpecification({ priceFrom, priceNote }: Priced): Thing | undefined {
  if (!priceFrom) return undefined;
  return {
    '@type': 'PriceSpecification',
    minPrice: priceFrom,
    priceCurrency: CURRENCY,
    description: priceNote,
  };
}
