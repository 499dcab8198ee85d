// `#data-location` in the Worker. Whoever calls an object first decides its place, so all must know it.
import { env } from 'cloudflare:workers';
import type { DataLocation } from './data-location.ts';

export const dataLocation: DataLocation =
  Reflect.get(env, 'DATA_LOCATION') === 'eu' ? 'eu' : 'anywhere';
