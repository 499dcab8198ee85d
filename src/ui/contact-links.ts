import type { ContactDetails } from '../page/context.ts';

export function addressLines({ streetAddress, postalCode, locality }: ContactDetails): string[] {
  const town = [postalCode, locality].filter(Boolean).join(' ');
  return [streetAddress ?? '', town].filter(Boolean);
}

/** A trunk zero in brackets, as in `+44 (0)20`, is not dialled after a country code. */
export function phoneHref(phone: string): string {
  return `tel:${phone.replace(/^(\+\d+\s*)\(0\)/, '$1').replace(/[^+\d]/g, '')}`;
}

export function emailHref(email: string): string {
  return `mailto:${encodeURIComponent(email).replace('%40', '@')}`;
}
