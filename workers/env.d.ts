// Bindings. Variables and secrets are read through `settingsOf(env)`.
declare namespace Cloudflare {
  interface Env {
    ASSETS: Fetcher;
    IMAGES: ImagesBinding;
    /** Optional, so that a first deploy needs no bucket. */
    MEDIA_COPY?: R2Bucket;
    EMAIL: SendEmail;
    CF_VERSION_METADATA: WorkerVersionMetadata;
    FORMS_LIMIT: RateLimit;
    SEARCH_LIMIT: RateLimit;
    GATE_LIMIT: RateLimit;
    CUSTOM_LIMIT: RateLimit;
  }

  /** Types `ctx.exports`. */
  interface GlobalProps {
    mainModule: typeof import('./index.ts');
    durableNamespaces: 'Freshness' | 'Search' | 'Enquiries' | 'GateState' | 'Notices';
  }
}

type Env = Cloudflare.Env;

/** False in a build for any named environment, which so leaves the local cache out. */
declare const __LOCAL_BUILD__: boolean;

/** Vite builds the stylesheet, and gives its address. */
declare module '*.scss?url' {
  const url: string;
  export default url;
}
