export { favicon } from './brand.ts';
export { diningList } from './dining.ts';
export { film, video } from './films.ts';
export { eventForm, newsletter } from './forms.ts';
export {
  accordion,
  bookingBar,
  cardGrid,
  featuredCards,
  gallery,
  heroSlider,
  imageText,
  richText,
} from './modules.ts';
export { contactPage, contentPage, homePage } from './pages.ts';
export { roomsList } from './rooms.ts';
export { alert, ctaBand, praise, venues } from './sections.ts';
export type { DemoSite } from './site.ts';
