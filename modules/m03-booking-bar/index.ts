import { defineModule } from '#src/page/module.ts';
import BookingBar from './BookingBar.astro';
import { mapper } from './BookingBar.mapper.ts';

export const module = defineModule(mapper, BookingBar);
