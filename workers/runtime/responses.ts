export function refusal(
  status: number,
  message: string,
  headers: Record<string, string> = {},
): Response {
  return new Response(`${message}\n`, {
    status,
    headers: { 'Content-Type': 'text/plain; charset=utf-8', ...headers },
  });
}

/** A browser would otherwise keep a 301 for ever, and a page may be published at the old address. */
export function redirect(
  status: 301 | 302,
  location: string,
  headers: Record<string, string> = {},
): Response {
  return new Response(null, {
    status,
    headers: { Location: location, 'Cache-Control': 'public, max-age=0', ...headers },
  });
}
