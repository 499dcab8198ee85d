/** SynXis has a parameter for each kind of code. */
export const CODE_TYPES = ['promo', 'rate', 'coupon', 'group'] as const;
export type CodeType = (typeof CODE_TYPES)[number];

/** The room or offer of a Book button. */
export interface Product {
  /** Shown above the form. */
  name?: string | undefined;
  /** A site's key. Only where it is not the page's own hotel. */
  hotel?: string | undefined;
  room?: string | undefined;
  code?: string | undefined;
  codeType?: CodeType | undefined;
  /** The first and the last night that may be booked. */
  from?: string | undefined;
  to?: string | undefined;
  minNights?: number | undefined;
}
