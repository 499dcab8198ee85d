import { gateway } from './gateway/gateway.ts';
import { everyMinute } from './every-minute.ts';

export default { ...gateway, scheduled: everyMinute } satisfies ExportedHandler<Env>;
export { Enquiries } from './forms/enquiries.ts';
export { Freshness } from './freshness/freshness.ts';
export { GateState } from './gateway/gate/gate-state.ts';
export { Notices } from './ops/notices/notices.ts';
export { Pages } from './render/pages.ts';
export { Search } from './search/search-index.ts';
