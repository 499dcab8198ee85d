// What the Worker and `savoy-edge export` agree on.
import * as v from 'valibot';

export const REDIRECT_LIST_PATH = '/api/export/redirects';

/** The old addresses that a site's editors have entered, as paths on its host. */
export const RedirectListSchema = v.object({ paths: v.array(v.string()) });
