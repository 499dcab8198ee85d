import { emailParts, firstTarget, phoneParts } from '../cms/contact-details.ts';
import type { ContactDetails } from '../page/context.ts';

export function addressLines({ streetAddress, postalCode, locality }: ContactDetails): string[] {
  const town = [postalCode, locality].filter(Boolean).join(' ');
  return [streetAddress ?? '', town].filter(Boolean);
}

/** Dials the first number of the text, without its extension. `<ContactLinks>` links them all. */
export function phoneHref(phone: string): string {
  return `tel:${firstTarget(phoneParts(phone)) ?? ''}`;
}

/** Writes to the first address of the text. */
export function emailHref(email: string): string {
  const address = firstTarget(emailParts(email)) ?? email;
  return `mailto:${encodeURIComponent(address).replace('%40', '@')}`;
}
