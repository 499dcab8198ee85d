import type { Store } from '../store/store.ts';
import type { Webhooks } from '../webhooks.ts';
import { emptyBin, move, reset, sort, trash } from './arranging.ts';
import { Events } from './events.ts';
import { deleteMedia, saveMedia } from './media.ts';
import { protect } from './public-access.ts';
import { Publishing } from './publishing.ts';
import {
  CdnSchema,
  FaultsSchema,
  parseCommand,
  type Faults,
  type IdCommand,
  type MediaCommand,
  type MoveCommand,
  type ProtectCommand,
  type PublishCommand,
  type SaveCommand,
  type SortCommand,
  type UnpublishCommand,
} from './schemas.ts';

/** Each checks its input and throws a `CommandError`, having changed nothing. */
export interface Commands {
  publish: (command: PublishCommand) => IdCommand;
  save: (command: SaveCommand) => IdCommand;
  unpublish: (command: UnpublishCommand) => IdCommand;
  trash: (command: IdCommand) => IdCommand;
  move: (command: MoveCommand) => IdCommand;
  sort: (command: SortCommand) => SortCommand;
  protect: (command: ProtectCommand) => IdCommand;
  emptyBin: () => { ids: string[] };
  media: (command: MediaCommand) => Promise<{ id: string; url: string }>;
  deleteMedia: (command: IdCommand) => IdCommand;
  /** From now on `url` stands for `/media` in each file's address. Without it, `/media` is back. */
  cdn: (command: { url?: string }) => void;
  /** Replaces the whole set. */
  faults: (faults: Faults) => Faults;
  reset: () => void;
}

export function createCommands(store: Store, webhooks: Webhooks): Commands {
  const events = new Events(store, webhooks);
  const publishing = new Publishing(store, events);
  return {
    publish: (command) => publishing.publish(command),
    save: (command) => publishing.save(command),
    unpublish: (command) => publishing.unpublish(command),
    trash: (command) => trash(command, store, events),
    move: (command) => move(command, store, events),
    sort: (command) => sort(command, store, events),
    protect: (command) => protect(command, store, events),
    emptyBin: () => emptyBin(store, events),
    media: (command) => saveMedia(command, store, events),
    deleteMedia: (command) => deleteMedia(command, store, events),
    cdn(input) {
      const { url } = parseCommand(CdnSchema, input);
      store.media.base = url ? new URL(url) : undefined;
      store.changed();
    },
    faults(input) {
      const faults = parseCommand(FaultsSchema, input);
      // The index keeps what it had caught up with under the old lag, and under the new.
      store.updateIndex();
      store.faults = faults;
      store.updateIndex();
      return faults;
    },
    reset() {
      reset(store, events);
    },
  };
}
