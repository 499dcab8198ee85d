// One property of a type: its data type, its place, its words, and whether languages share it.
import { inWords, isShared, nameOf, type Property, type Tab } from '#src/cms/fields/field.ts';
import { isHeadingText, type WantedDataType } from './editors.ts';
import { helpOf } from './field-help.ts';
import { idOf } from './ids.ts';
import type { Installed, InstalledType, PropertyType } from './installed.ts';
import { DataTypePlanner } from './plan-data-types.ts';
import type { Plan } from './plan.ts';
import type { PushRecord } from './push-record.ts';
import { RELEASED_HELP } from './released-values.ts';

const TABS: readonly Tab[] = ['Content', 'Images', 'Settings'];

/** It changes the type that it is given. Whoever gives it plans the type's own update. */
export class PropertyPlanner {
  readonly #plan: Plan;
  readonly #installed: Installed;
  readonly #record: PushRecord;
  readonly #converts: boolean;
  readonly #dataTypes: DataTypePlanner;

  constructor(plan: Plan, installed: Installed, record: PushRecord, converts = false) {
    this.#plan = plan;
    this.#installed = installed;
    this.#record = record;
    this.#converts = converts;
    this.#dataTypes = new DataTypePlanner(plan, installed, record);
  }

  /** Names each change. Of a property that comes from a composition, only the data type changes. */
  update(
    type: InstalledType,
    current: PropertyType,
    declared: Property,
    wanted: WantedDataType,
  ): string[] {
    const own = type.properties.includes(current);
    const replaced = own && current.dataType.id === wanted.replaces;
    if (replaced) current.dataType = { id: this.#dataTypes.provide(wanted) };
    const obstacle =
      mismatch(type, current, declared) ?? this.#dataTypes.adapt(current.dataType.id, wanted);
    if (obstacle) this.#plan.kept.push(`${type.alias}.${declared.alias} ${obstacle}`);
    if (!own || obstacle) return [];
    return [
      ...(replaced ? [`give ${declared.alias} its own data type`] : []),
      ...align(type, current, declared),
      ...this.#share(type, current, declared),
      ...this.#word(type, current, declared),
    ];
  }

  /** It goes after `previous`, and the properties that follow make room. */
  add(
    type: InstalledType,
    property: Property,
    wanted: WantedDataType,
    previous: PropertyType | undefined,
  ): PropertyType {
    const sortOrder = previous ? previous.sortOrder + 1 : 0;
    for (const later of type.properties) if (later.sortOrder >= sortOrder) later.sortOrder += 1;
    const added = newProperty(type, property, this.#dataTypes.provide(wanted), sortOrder);
    type.properties.push(added);
    this.#record.forget(`${type.alias}: ${property.alias} `);
    if (isShared(property) && this.#installed.editsShared !== false) added.variesByCulture = false;
    this.#share(type, added, property);
    this.#word(type, added, property);
    return added;
  }

  #word(type: InstalledType, current: PropertyType, declared: Property): string[] {
    const { alias } = declared;
    const settings = [
      ['name', nameOf(declared), [inWords(alias)]],
      ['description', this.#helpOf(type, current, declared), [undefined, ...RELEASED_HELP]],
    ] as const;
    const changed = settings.filter(([key, wanted, unrecorded]) => {
      const setting = { current: current[key], wanted, unrecorded };
      return this.#record.follows(`${type.alias}: ${alias} ${key}`, setting);
    });
    for (const [key, wanted] of changed) current[key] = wanted;
    return changed.length > 0 ? [`reword ${alias}`] : [];
  }

  /** The buttons of the package's heading editor take the place of the tags that its help names. */
  #helpOf(
    { alias, isElement }: InstalledType,
    current: PropertyType,
    declared: Property,
  ): string | undefined {
    if (this.#installed.hasPackage && isHeadingText(alias, declared.editor)) return undefined;
    return helpOf(declared, !isElement && !current.variesByCulture);
  }

  #share(type: InstalledType, current: PropertyType, declared: Property): string[] {
    if (type.isElement || !current.variesByCulture || !isShared(declared)) return [];
    this.#plan.unshared.push({ typeId: type.id, alias: declared.alias, editor: declared.editor });
    if (!this.#converts) return [];
    current.variesByCulture = false;
    return [`share ${declared.alias}`];
  }
}

function newProperty(
  type: InstalledType,
  { alias, tab, required }: Property,
  dataTypeId: string,
  sortOrder: number,
): PropertyType {
  return {
    id: idOf('property', type.id, alias),
    alias,
    name: inWords(alias),
    container: { id: tabId(type, tab) },
    sortOrder,
    dataType: { id: dataTypeId },
    variesByCulture: !type.isElement,
    variesBySegment: false,
    validation: { mandatory: required },
    appearance: { labelOnTop: false },
  };
}

function mismatch(
  type: InstalledType,
  current: PropertyType,
  declared: Property,
): string | undefined {
  if (current.alias !== declared.alias) return `is spelt ${current.alias} in Umbraco`;
  const fits = type.isElement || current.variesByCulture || isShared(declared);
  return fits ? undefined : 'does not vary by culture, but is declared to';
}

/** Changes what holds no content, and names each change. */
function align(type: InstalledType, current: PropertyType, declared: Property): string[] {
  const { alias, tab, required } = declared;
  const differences: string[] = [];
  if (current.validation.mandatory !== required) {
    current.validation.mandatory = required;
    differences.push(`make ${alias} ${required ? 'mandatory' : 'optional'}`);
  }
  const container = type.containers.find(({ id }) => id === current.container?.id);
  const outer = type.containers.find(({ id }) => id === container?.parent?.id) ?? container;
  if (outer?.name !== tab) {
    current.container = { id: tabId(type, tab) };
    differences.push(`move ${alias} to ${tab}`);
  }
  return differences;
}

/** Adds the tab if the type lacks it. */
function tabId(type: InstalledType, tab: Tab): string {
  const found = type.containers.find(({ name, parent }) => name === tab && !parent);
  if (found) return found.id;
  let id = idOf('tab', type.id, tab);
  // A tab that was renamed in the backoffice keeps its id.
  while (type.containers.some((container) => container.id === id)) id = idOf(id);
  type.containers.push({ id, name: tab, type: 'Tab', sortOrder: TABS.indexOf(tab) });
  return id;
}
