import { isDeepStrictEqual } from 'node:util';
import * as v from 'valibot';
import type { WantedDataType } from './editors.ts';
import { DATA_TYPE_FOLDER, idOf } from './ids.ts';
import type { DataType, Installed } from './installed.ts';
import type { Plan } from './plan.ts';
import type { PushRecord } from './push-record.ts';
import { RELEASED_SETTINGS } from './released-values.ts';

const EntriesSchema = v.fallback(
  v.array(v.union([v.string(), v.looseObject({ contentElementTypeKey: v.string() })])),
  () => [],
);

/** Plans the data types behind properties, each at most once for the same need. */
export class DataTypePlanner {
  readonly #plan: Plan;
  readonly #record: PushRecord;
  /** As they will be once the changes so far are made. */
  readonly #dataTypes: Map<string, DataType>;
  readonly #aliases: Map<string, string>;

  constructor(plan: Plan, installed: Installed, record: PushRecord) {
    this.#plan = plan;
    this.#record = record;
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
    const body = { ...current };
    // A data type that was built by hand may serve other properties too, so it is only widened.
    if (id === wanted.id || current.name.startsWith(`${wanted.name} (new)`)) {
      for (const [alias, value] of Object.entries(wanted.settings)) {
        if (isDeepStrictEqual(meaningOf(values[alias]), meaningOf(value))) continue;
        values[alias] = value;
        differences.push(value === undefined ? `clear ${alias}` : `set ${alias}`);
      }
      differences.push(...this.#prefer(values, wanted, missing));
      const { editorUiAlias: ui, ownUiAliases = [] } = wanted;
      if (body.editorUiAlias !== ui && ownUiAliases.includes(body.editorUiAlias ?? '')) {
        body.editorUiAlias = ui;
        differences.push(`edit with ${ui}`);
      }
      for (const key of keys) {
        if (wanted.list?.entries.some((entry) => entry.key === key)) continue;
        const line = `data type "${current.name}" allows ${this.#label(key)}, which is not declared`;
        if (!this.#plan.kept.includes(line)) this.#plan.kept.push(line);
      }
    }
    if (differences.length === 0) return undefined;

    body.values = pairsOf(values);
    this.#dataTypes.set(id, body);
    const summary = `update data type "${current.name}": ${differences.join('; ')}`;
    this.#plan.changes.push({ summary, method: 'PUT', path: `/data-type/${id}`, body });
    return undefined;
  }

  /** Writes the preferences into `values`, and names those that changed, except for new blocks. */
  #prefer(
    values: Record<string, unknown>,
    { name, preferences, list }: WantedDataType,
    added: readonly { key: string }[] = [],
  ): string[] {
    const set = (target: Record<string, unknown>, wanted = {}, prefix = ''): string[] =>
      Object.entries(wanted).flatMap(([alias, value]) => {
        const unrecorded = [undefined, RELEASED_SETTINGS[alias]];
        const setting = { current: target[alias], wanted: value, unrecorded };
        if (!this.#record.follows(`"${name}": ${prefix}${alias}`, setting)) return [];
        target[alias] = value;
        return alias;
      });
    const changed = set(values, preferences);
    if (list?.alias === 'blocks') {
      values.blocks = v.parse(EntriesSchema, values.blocks).map((block) => {
        if (typeof block === 'string') return block;
        const entry = list.entries.find(({ key }) => key === block.contentElementTypeKey);
        const isNew = added.some(({ key }) => key === entry?.key);
        if (isNew) this.#record.forget(`"${name}": ${entry?.label} `);
        const aliases = set(block, entry?.preferences, `${entry?.label} `);
        if (!isNew) changed.push(...aliases.map((alias) => `block ${alias}s`));
        return block;
      });
    }
    return [...new Set(changed)].map((alias) => `set ${alias}`);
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

  #create(wanted: WantedDataType): string {
    const { id, name, editorAlias, editorUiAlias, settings, initial, list } = wanted;
    const entries = list && { [list.alias]: list.entries.map(({ value }) => value) };
    const values = { ...initial, ...settings, ...entries };
    this.#record.forget(`"${name}": `);
    this.#prefer(values, wanted);
    const dataType = { id, name, editorAlias, editorUiAlias, values: pairsOf(values) };
    this.#dataTypes.set(id, dataType);
    this.#plan.changes.push({
      summary: `create data type "${name}"`,
      method: 'POST',
      path: '/data-type',
      body: { ...dataType, parent: { id: DATA_TYPE_FOLDER } },
    });
    return id;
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
