export type CmsFailure =
  /** No answer in time, a 5xx, or no connection. */
  | 'outage'
  /** An answer that is not the Delivery API's. */
  | 'invalid'
  /** The Delivery API is off, or the key was refused. */
  | 'unauthorised'
  /** The site's root is not a published root node. */
  | 'start-item'
  /** Umbraco refused the query. */
  | 'rejected';

/** A read that failed. A missing item and a redirect are answers, not failures. */
export class CmsError extends Error {
  readonly kind: CmsFailure;

  constructor(kind: CmsFailure, message: string, options?: ErrorOptions) {
    super(message, options);
    this.name = 'CmsError';
    this.kind = kind;
  }
}

/** The root is not published, or src/sites/sites.ts names a wrong one. Umbraco does not say which. */
export function lacksRoot(error: unknown): boolean {
  return error instanceof CmsError && error.kind === 'start-item';
}
