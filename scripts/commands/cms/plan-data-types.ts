import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import type { WantedDataType } from './editors.ts';
import { idOf } from './ids.ts';
import type { DataType, Installed } from './installed.ts';
import type { Plan } from './plan.ts';

export const DATA_TYPE_FOLDER = idOf('folder', 'data-type');

const EntriesSchema = v.fallback(
  v.array(v.union([v.string(), v.looseObject({ contentElementTypeKey: v.string() })])),
  () => [],
);

/** Plans the data types behind properties, each at most once for the same need. */
export class DataTypePlanner {
  readonly #plan: Plan;
  /** As they will be once the changes so far are made. */
  readonly #dataTypes: Map<string, DataType>;
  readonly #aliases: Map<string, string>;

  constructor(plan: Plan, installed: Installed) {
    this.#plan = plan;
    this.#dataTypes = new Map(installed.dataTypes.map((dataType) => [dataType.id, dataType]));
    this.#aliases = new Map(installed.types.map(({ id, alias }) => [id, alias]));
  }

  /** The id of the data type for a new property. */
  provide(wanted: WantedDataType): string {
    const current = this.#dataTypes.get(wanted.id);
    if (!current) return this.#create(wanted);
    if (this.adapt(current.id, wanted) === undefined) return current.id;
    // The data type of a deleted property outlives it, and may now be of the wrong kind.
    return this.provide({ ...wanted, id: idOf(wanted.id), name: `${wanted.name} (new)` });
  }

  /** Makes a property's present data type serve, or says why it cannot. */
  adapt(id: string, wanted: WantedDataType): string | undefined {
    const current = this.#dataTypes.get(id);
    if (!current) return 'has a data type that Umbraco does not list';
    const values = Object.fromEntries(current.values.map(({ alias, value }) => [alias, value]));
    const entries = v.parse(EntriesSchema, wanted.list && values[wanted.list.alias]);
    const keys = entries.map((entry) =>
      typeof entry === 'string' ? entry : entry.contentElementTypeKey,
    );
    const obstacle = this.#obstacle(current, values, keys, wanted);
    if (obstacle) return obstacle;

    const differences: string[] = [];
    const missing = wanted.list?.entries.filter(({ key }) => !keys.includes(key)) ?? [];
    if (wanted.list && missing.length > 0) {
      values[wanted.list.alias] = [...entries, ...missing.map(({ value }) => value)];
      differences.push(`allow ${missing.map(({ label }) => label).join(', ')}`);
    }
    // A data type that was built by hand may serve other properties too, so it is only widened.
    if (id === wanted.id || current.name.startsWith(`${wanted.name} (new)`)) {
      for (const [alias, value] of Object.entries(wanted.settings)) {
        if (isDeepStrictEqual(meaningOf(values[alias]), meaningOf(value))) continue;
        values[alias] = value;
        differences.push(value === undefined ? `clear ${alias}` : `set ${alias}`);
      }
      for (const key of keys) {
        if (wanted.list?.entries.some((entry) => entry.key === key)) continue;
        const line = `data type "${current.name}" allows ${this.#label(key)}, which is not declared`;
        if (!this.#plan.kept.includes(line)) this.#plan.kept.push(line);
      }
    }
    if (differences.length === 0) return undefined;

    const body = { ...current, values: pairsOf(values) };
    this.#dataTypes.set(id, body);
    const summary = `update data type "${current.name}": ${differences.join('; ')}`;
    this.#plan.changes.push({ summary, method: 'PUT', path: `/data-type/${id}`, body });
    return undefined;
  }

  #obstacle(
    { editorAlias }: DataType,
    values: Record<string, unknown>,
    keys: string[],
    wanted: WantedDataType,
  ): string | undefined {
    // Umbraco 18 turns a list in single-block mode into this editor. The client reads both.
    const singleBlock =
      editorAlias === 'Umbraco.SingleBlock' &&
      isDeepStrictEqual(wanted.settings.validationLimit, { min: 0, max: 1 });
    if (editorAlias !== wanted.editorAlias && !singleBlock) {
      return `is ${editorAlias}, but is declared as ${wanted.editorAlias}`;
    }
    if (wanted.list?.alias === 'items' && values.multiple === true) {
      return 'takes several options, but is declared with one';
    }
    const entries = wanted.editorAlias === 'Umbraco.BlockList' ? wanted.list?.entries : undefined;
    if (entries && keys.length > 0 && !entries.some(({ key }) => keys.includes(key))) {
      const held = keys.map((key) => this.#label(key)).join(', ');
      return `holds ${held}, but is declared with ${entries.map(({ label }) => label).join(', ')}`;
    }
    return undefined;
  }

  #create({ settings, initial, list, ...identity }: WantedDataType): string {
    const entries = list && { [list.alias]: list.entries.map(({ value }) => value) };
    const dataType = { ...identity, values: pairsOf({ ...initial, ...settings, ...entries }) };
    this.#dataTypes.set(identity.id, dataType);
    this.#plan.changes.push({
      summary: `create data type "${identity.name}"`,
      method: 'POST',
      path: '/data-type',
      body: { ...dataType, parent: { id: DATA_TYPE_FOLDER } },
    });
    return identity.id;
  }

  #label(key: string): string {
    return this.#aliases.get(key) ?? key;
  }
}

function pairsOf(values: Record<string, unknown>): DataType['values'] {
  return Object.entries(values).flatMap(([alias, value]) =>
    value === undefined ? [] : { alias, value },
  );
}

/** The backoffice saves a setting that is off as false, 0, null or nothing at all. */
function meaningOf(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value || undefined;
  const set = Object.entries(value).filter(([, inner]) => inner);
  return set.length > 0 ? Object.fromEntries(set) : undefined;
}
