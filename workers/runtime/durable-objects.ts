// There is one object of each class, for all sites. Its name is part of its address: never change one.

/** An execution context, or a Durable Object's state. */
export interface Caller {
  exports: Cloudflare.Exports;
}

type Stub<Name extends Cloudflare.GlobalProps['durableNamespaces']> = ReturnType<
  Cloudflare.Exports[Name]['getByName']
>;

export function freshnessOf({ exports }: Caller): Stub<'Freshness'> {
  return exports.Freshness.getByName('freshness');
}

export function searchIndexOf({ exports }: Caller): Stub<'Search'> {
  return exports.Search.getByName('search');
}

export function enquiriesOf({ exports }: Caller): Stub<'Enquiries'> {
  return exports.Enquiries.getByName('enquiries');
}

export function gateStateOf({ exports }: Caller): Stub<'GateState'> {
  return exports.GateState.getByName('gate');
}

export function noticesOf({ exports }: Caller): Stub<'Notices'> {
  return exports.Notices.getByName('notices');
}
