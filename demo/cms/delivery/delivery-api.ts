import type { Store } from '../store/store.ts';
import { NOT_FOUND, Refusal, type Answer } from './answer.ts';
import { answerContent } from './content-api.ts';
import { endpointOf } from './endpoint.ts';
import { answerMedia } from './media-api.ts';

export const DELIVERY_PATH = '/umbraco/delivery/api/v2';

const VARY = 'Accept-Language, Accept-Segment, Preview, Start-Item';
const MAX_KEPT_CHARACTERS = 32_000_000;

/** Answers are kept until the store changes, which makes a long simulation cheap. */
export function createDeliveryApi(store: Store): (request: Request, url: URL) => Response {
  const { apiKey, publicAccess = true, mediaApi = true, cultures } = store.options;
  const kept = new Map<string, Answer>();
  let keptCharacters = 0;
  let keptRevision = store.revision;

  function answer({ method, headers }: Request, url: URL): Answer {
    const path = url.pathname.slice(DELIVERY_PATH.length);
    const [, area, rest = ''] = /^\/(content|media)(\/.*)?$/.exec(path) ?? [];
    if (!area) return NOT_FOUND;
    if (method !== 'GET') return { status: 405, headers: { Allow: 'GET' } };
    const preview = headers.get('Preview')?.toLowerCase() === 'true';
    const hasKey = Boolean(apiKey) && headers.get('Api-Key') === apiKey;
    if (area === 'media' && !mediaApi) return { status: 401 };
    if (!hasKey && (!publicAccess || (preview && area === 'content'))) return { status: 401 };

    // A browser's list of languages is dropped, and an unknown code matches no content.
    const language = headers.get('Accept-Language') ?? '';
    const culture = /^[\w-]+$/.test(language) ? (store.culture(language) ?? language) : cultures[0];
    const startItem = headers.get('Start-Item');

    store.updateIndex();
    if (keptRevision !== store.revision || keptCharacters > MAX_KEPT_CHARACTERS) {
      kept.clear();
      keptCharacters = 0;
      keptRevision = store.revision;
    }
    const key = [path, url.search, culture, preview, startItem].join('\n');
    let found = kept.get(key);
    if (!found) {
      const endpoint = endpointOf(rest, url.searchParams);
      if (!endpoint) return NOT_FOUND;
      found =
        area === 'media'
          ? answerMedia(endpoint, url.searchParams, store)
          : answerContent(endpoint, url.searchParams, { store, culture, preview }, startItem);
      kept.set(key, found);
      keptCharacters += key.length + (found.body?.length ?? 0);
    }
    return found;
  }

  return (request, url) => {
    try {
      return responseOf(answer(request, url));
    } catch (error) {
      if (error instanceof Refusal) return responseOf(error.answer);
      throw error;
    }
  };
}

export function responseOf({ status, body, headers }: Answer): Response {
  return new Response(body, { status, headers: { ...headers, Vary: VARY } });
}
