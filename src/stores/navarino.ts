// Navarino publishes no documentation: `init` follows Savoy's specification, and the names in
// its answer are our guess. Whatever we do not recognise is taken from our own form.
import { isStay, type Stay } from './stay.ts';

interface WidgetOptions {
  container: HTMLElement;
  hotelCode: string;
  language: string;
  onSubmit: (answer: unknown) => void;
}

interface Bookpoint {
  init(options: WidgetOptions): unknown;
}

declare global {
  interface Window {
    Bookpoint?: Bookpoint;
  }
}

let loading: Promise<Bookpoint | undefined> | undefined;

/** Asked for once a page, however many forms it has. Gives nothing if the script fails. */
export function loadNavarino(scriptUrl: string): Promise<Bookpoint | undefined> {
  loading ??= new Promise((resolve) => {
    const script = document.createElement('script');
    script.src = scriptUrl;
    script.onload = script.onerror = () => resolve(window.Bookpoint);
    document.head.append(script);
  });
  return loading;
}

export function stayFromNavarino(answer: unknown, known: Stay): Stay {
  const { checkIn, checkOut, adults, children, promoCode }: Record<string, unknown> =
    Object(answer);
  const childAges = Array.from({ length: Math.min(Number(children), 99) }, () => null);
  const stay = {
    ...known,
    arrive: checkIn ?? known.arrive,
    depart: checkOut ?? known.depart,
    rooms: adults ? [{ adults: Number(adults), childAges }] : known.rooms,
    promo: promoCode ?? known.promo,
  };
  return isStay(stay) ? stay : known;
}
