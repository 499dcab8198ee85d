export { gateway as default } from './gateway/gateway.ts';
export { GateState } from './gate/gate-state.ts';
export { Pages } from './pages/pages.ts';
export { Search } from './search/search-index.ts';
