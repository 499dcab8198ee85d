// There is one object of each class, for all sites. Its name is part of its address: never change one.
import { dataLocation } from '#data-location';
import type { DataLocation } from './data-location.ts';

/** Without a hint, an object starts near its first caller, which may be a cron on any continent. */
const PLACE = dataLocation === 'eu' ? ({ locationHint: 'weur' } as const) : undefined;

/** An execution context, or a Durable Object's state. */
export interface Caller {
  exports: Cloudflare.Exports;
}

type Stub<Name extends Cloudflare.GlobalProps['durableNamespaces']> = ReturnType<
  Cloudflare.Exports[Name]['getByName']
>;

export function freshnessOf({ exports }: Caller): Stub<'Freshness'> {
  return exports.Freshness.getByName('freshness', PLACE);
}

export function searchIndexOf({ exports }: Caller): Stub<'Search'> {
  return exports.Search.getByName('search', PLACE);
}

/** In a jurisdiction the same name is another object: developers.cloudflare.com/durable-objects/reference/data-location */
export function enquiriesOf(
  { exports }: Caller,
  location: DataLocation = dataLocation,
): Stub<'Enquiries'> {
  if (location !== 'eu') return exports.Enquiries.getByName('enquiries', PLACE);
  // Local workerd has no jurisdictions.
  if (__LOCAL_BUILD__) return exports.Enquiries.getByName('enquiries in the EU', PLACE);
  return exports.Enquiries.jurisdiction('eu').getByName('enquiries', PLACE);
}

export function gateStateOf({ exports }: Caller): Stub<'GateState'> {
  return exports.GateState.getByName('gate', PLACE);
}

export function noticesOf({ exports }: Caller): Stub<'Notices'> {
  return exports.Notices.getByName('notices', PLACE);
}
