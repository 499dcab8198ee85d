export { gateway as default } from './gateway/gateway.ts';
export { Pages } from './pages/pages.ts';
