const SHOWN_INLINE = /^(image|video|audio)\/|^application\/pdf\b|^text\/(plain|vtt)\b/i;

/** Editors upload these files, and our origin serves them: none may run script here. */
export function fileHeaders(type: string): Record<string, string> {
  // Browsers refuse to show a PDF in a sandbox, and already keep its scripts apart from the site.
  const sandbox = /^application\/pdf\b/i.test(type) ? '' : '; sandbox';
  return {
    'Content-Type': type || 'application/octet-stream',
    'Accept-Ranges': 'bytes',
    'Content-Security-Policy': `default-src 'none'; style-src 'unsafe-inline'; img-src 'self' data:; media-src 'self'; object-src 'self'${sandbox}`,
    ...(!SHOWN_INLINE.test(type) && { 'Content-Disposition': 'attachment' }),
  };
}
