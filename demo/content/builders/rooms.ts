import type { ROOM_CATEGORIES } from '#src/templates/room-detail/RoomDetail.page.ts';
import type { Copy } from './draft.ts';
import { floorPlan } from './floor-plan.ts';
import { bookingBar, gallery } from './modules.ts';
import type { Page, Teaser } from './pages.ts';
import type { Picture } from './pictures.ts';
import { prose } from './prose.ts';
import { lines, picked, text } from './values.ts';

const BEDS = {
  king: ['Cama king-size', 'King-size bed'],
  double: ['Cama de casal', 'Double bed'],
  twin: ['Duas camas individuais', 'Twin beds'],
  sofa: ['Cama king-size e sofá-cama', 'King-size bed and sofa bed'],
  bunks: ['Cama de casal e beliche', 'Double bed and bunks'],
  two: ['Duas camas king-size', 'Two king-size beds'],
  three: ['Três camas king-size', 'Three king-size beds'],
} as const;

const VIEWS = {
  ocean: ['Atlântico', 'Atlantic'],
  bay: ['Baía do Funchal', 'Funchal Bay'],
  garden: ['Jardim', 'Garden'],
  city: ['Cidade', 'City'],
  hills: ['Serra', 'Mountains'],
  pool: ['Piscina', 'Pool'],
  beach: ['Praia', 'Beach'],
} as const;

interface Room extends Teaser {
  key: string;
  facts: {
    kind: (typeof ROOM_CATEGORIES)[number];
    area: number;
    guests: number;
    bed: keyof typeof BEDS;
    view: keyof typeof VIEWS;
  };
  text: Copy;
}

interface RoomsList extends Teaser {
  /** Closes each room's description. */
  service: Copy;
  amenities: readonly Copy[];
  /** Added in suites and villas. */
  suiteAmenities: readonly Copy[];
  /** Each room shows three of these, never its own picture. */
  gallery: readonly Picture[];
  rooms: readonly Room[];
}

export function roomsList(list: RoomsList): Page {
  return {
    key: 'rooms',
    contentType: 'roomsListPage',
    name: list.name,
    summary: list.summary,
    picture: list.picture,
    modules: [bookingBar('sticky')],
    children: list.rooms.map((room) => roomPage(room, list)),
  };
}

function roomPage({ facts, text: description, ...room }: Room, list: RoomsList): Page {
  const pictures = list.gallery.filter((picture) => picture !== room.picture).slice(0, 3);
  const gap = (other: Room): number => Math.abs(other.facts.area - facts.area);
  const nearest = list.rooms.filter(({ key }) => key !== room.key).sort((a, b) => gap(a) - gap(b));
  return {
    ...room,
    contentType: 'roomDetailPage',
    properties: {
      roomCategory: facts.kind,
      description: prose([description, list.service]),
      area: facts.area,
      maxGuests: facts.guests,
      bed: text(BEDS[facts.bed]),
      outlook: text(VIEWS[facts.view]),
      amenities: lines([...(facts.kind === 'room' ? [] : list.suiteAmenities), ...list.amenities]),
      floorPlan: facts.kind === 'villa' ? undefined : floorPlan(facts.kind === 'suite'),
      relatedRooms: picked(nearest.slice(0, 3).map(({ key }) => key)),
      roomCode: room.key.replace(/(?<=\w{3})\w+/g, '').toUpperCase(),
    },
    modules: [
      gallery(['Mais de <em>perto</em>', 'A closer <em>look</em>'], pictures),
      bookingBar('inline', ['Datas da <em>estadia</em>', 'Choose your <em>dates</em>']),
    ],
  };
}
