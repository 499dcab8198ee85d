import { scheduled } from './freshness/scheduled.ts';
import { gateway } from './gateway/gateway.ts';

export default { ...gateway, scheduled } satisfies ExportedHandler<Env>;
export { Freshness } from './freshness/freshness.ts';
export { GateState } from './gate/gate-state.ts';
export { Pages } from './pages/pages.ts';
export { Search } from './search/search-index.ts';
