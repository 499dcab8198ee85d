// Tells what push last wrote from what someone has changed by hand since. The record is kept in
// Umbraco, as a data type that no property uses, so that it serves whoever pushes next.
import { createHash } from 'node:crypto';
import * as v from 'valibot';
import { DATA_TYPE_FOLDER, idOf } from './ids.ts';
import type { Installed } from './installed.ts';
import type { Plan } from './plan.ts';

const RECORD = {
  id: idOf('data-type', 'last push'),
  name: 'Savoy Edge: last push',
  editorAlias: 'Umbraco.Label',
  editorUiAlias: 'Umb.PropertyEditorUi.Label',
};

const RecordSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ version: v.literal(1), values: v.record(v.string(), v.string()) }),
);

interface Setting {
  current: unknown;
  wanted: unknown;
  /** What may stand there without a record: whatever 0.1.0 wrote. By default, nothing. */
  unrecorded?: readonly unknown[];
}

export class PushRecord {
  readonly #exists: boolean;
  readonly #before: Readonly<Record<string, string>>;
  readonly #values: Map<string, string>;
  readonly #byHand = new Set<string>();

  constructor({ dataTypes }: Installed) {
    const stored = dataTypes.find(({ id }) => id === RECORD.id);
    const json = stored?.values.find(({ alias }) => alias === 'pushed')?.value;
    const parsed = v.safeParse(RecordSchema, json);
    if (json !== undefined && !parsed.success) {
      throw new Error(
        `The data type "${RECORD.name}" is damaged, or was written by a newer version. ` +
          'Push with that version, or delete the data type.',
      );
    }
    this.#exists = stored !== undefined;
    this.#before = parsed.success ? parsed.output.values : {};
    this.#values = new Map(Object.entries(this.#before));
  }

  /** Whether push should now write `wanted`. `key` names the setting to a person. */
  follows(key: string, { current, wanted, unrecorded = [undefined] }: Setting): boolean {
    const [is, should] = [fingerprint(current), fingerprint(wanted)];
    const plain = unrecorded.map(fingerprint);
    const last = this.#values.get(key);
    if (is !== should && !(last ? is === last : plain.includes(is))) {
      this.#byHand.add(key);
      return false;
    }
    if (plain.includes(should)) this.#values.delete(key);
    else this.#values.set(key, should);
    return is !== should;
  }

  /** For what is about to be created: anything recorded of an earlier one is void. */
  forget(prefix: string): void {
    for (const key of this.#values.keys()) if (key.startsWith(prefix)) this.#values.delete(key);
  }

  /** After the changes that it records. */
  planSave(plan: Plan): void {
    if (this.#byHand.size > 0) {
      const lines = [...this.#byHand].map((key) => `\n  ~ ${key}`).join('');
      plan.notes.push(`Changed by hand, and so left as they are:${lines}`);
    }
    const same = [...this.#values].every(([key, value]) => this.#before[key] === value);
    if (same && this.#values.size === Object.keys(this.#before).length) return;
    const value = JSON.stringify({ version: 1, values: Object.fromEntries(this.#values) });
    const body = { ...RECORD, values: [{ alias: 'pushed', value }] };
    plan.changes.push({
      summary: 'record what was pushed',
      ...(this.#exists
        ? { method: 'PUT', path: `/data-type/${RECORD.id}`, body }
        : {
            method: 'POST',
            path: '/data-type',
            body: { ...body, parent: { id: DATA_TYPE_FOLDER } },
          }),
    });
  }
}

function fingerprint(value: unknown): string {
  // A thumbnail names its source before its bytes, which differ from one encoder to the next.
  const json = JSON.stringify(value || null).replace(/(;source=\w+);base64,.*/, '$1');
  return createHash('sha256').update(json).digest('base64url').slice(0, 10);
}
