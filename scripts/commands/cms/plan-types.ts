// Element types and document types: what to create, what to add, and what to leave alone.
import type { DocumentType } from '#src/cms/content-types.ts';
import {
  inWords,
  isShared,
  nameOf,
  propertiesOf,
  type ContentType,
  type Property,
  type Tab,
} from '#src/cms/fields/field.ts';
import { allowedBlocks, type ContentModel } from '#scripts/content-model.ts';
import { dataTypeFor, isHeadingText, type WantedDataType } from './editors.ts';
import { helpOf } from './field-help.ts';
import { idOf } from './ids.ts';
import type { Installed, InstalledType, PropertyType } from './installed.ts';
import { DataTypePlanner } from './plan-data-types.ts';
import type { Plan } from './plan.ts';
import type { PushRecord } from './push-record.ts';
import { RELEASED_HELP } from './released-values.ts';

const TABS: readonly Tab[] = ['Content', 'Images', 'Settings'];
export const ELEMENT_FOLDER = idOf('folder', 'document-type');

export interface PushOptions {
  /** By a module's alias. Without one, its thumbnail stays as it is. */
  thumbnails?: ReadonlyMap<string, string>;
  /** Converts the properties that should be shared. `planShare` must then see to the pages. */
  share?: boolean;
}

export class TypePlanner {
  readonly #installed: Installed;
  readonly #record: PushRecord;
  readonly #options: PushOptions;
  readonly #plan: Plan;
  readonly #model: ContentModel;
  readonly #dataTypes: DataTypePlanner;
  /** By lower-case alias, as they will be once the changes so far are made. */
  readonly #types: Map<string, InstalledType>;

  constructor(
    plan: Plan,
    model: ContentModel,
    installed: Installed,
    record: PushRecord,
    options: PushOptions,
  ) {
    this.#installed = installed;
    this.#record = record;
    this.#options = options;
    this.#plan = plan;
    this.#model = model;
    this.#dataTypes = new DataTypePlanner(plan, installed, record);
    this.#types = new Map(installed.types.map((type) => [type.alias.toLowerCase(), type]));
  }

  declare(declared: ContentType, isElement: boolean): void {
    const { alias } = declared;
    const label = `${isElement ? 'element' : 'document'} type ${alias}`;
    const current = this.#types.get(alias.toLowerCase());
    if (current && (current.isElement !== isElement || current.alias !== alias)) {
      const kind = current.isElement ? 'element' : 'document';
      this.#plan.kept.push(`${label} is declared, but Umbraco has ${kind} type ${current.alias}`);
      return;
    }
    if (current && !isElement && !current.variesByCulture) {
      this.#plan.kept.push(`${label} does not vary by culture, but is declared to`);
      return;
    }
    const type = structuredClone(current) ?? emptyType(declared, isElement);
    if (!current) this.#record.forget(`${alias}: `);
    const differences = [
      ...this.#describe(declared, type),
      ...this.#declareProperties(declared, type),
    ];
    this.#types.set(alias.toLowerCase(), type);
    if (!current) {
      const body = { ...type, parent: isElement ? { id: ELEMENT_FOLDER } : null };
      const summary = `create ${label}`;
      this.#plan.changes.push({ summary, method: 'POST', path: '/document-type', body });
    } else if (differences.length > 0) this.#update(type, `${label}: ${differences.join('; ')}`);
  }

  /** After every type is declared: Umbraco silently drops an allowed child that it lacks. */
  place({ alias, children, allowedAtRoot }: DocumentType): void {
    const type = structuredClone(this.#types.get(alias.toLowerCase()));
    if (!type || type.isElement) return;
    const allowed = type.allowedDocumentTypes;
    const differences: string[] = [];
    for (const child of children) {
      const id = this.#idOf(child);
      if (allowed.some(({ documentType }) => documentType.id === id)) continue;
      allowed.push({ documentType: { id }, sortOrder: allowed.length });
      differences.push(`${child} below it`);
    }
    if (allowedAtRoot && !type.allowedAsRoot) {
      type.allowedAsRoot = true;
      differences.push('it at the root');
    }
    if (differences.length === 0) return;
    this.#update(type, `document type ${alias}: allow ${differences.join(', ')}`);
  }

  #declareProperties(declared: ContentType, type: InstalledType): string[] {
    const properties = propertiesOf(declared.fields);
    const composed = this.#composedProperties(type);
    let previous: PropertyType | undefined;
    const differences = properties.flatMap((property) => {
      const wanted = this.#dataTypeFor(declared, property);
      const named = ({ alias }: PropertyType): boolean =>
        alias.toLowerCase() === property.alias.toLowerCase();
      const own = type.properties.find(named);
      const current = own ?? composed.find(named);
      if (!current) {
        previous = this.#add(type, property, wanted, previous);
        return `add ${property.alias}`;
      }
      previous = own ?? previous;
      const replaced = own !== undefined && own.dataType.id === wanted.replaces;
      if (replaced) own.dataType = { id: this.#dataTypes.provide(wanted) };
      const obstacle =
        mismatch(type, current, property) ?? this.#dataTypes.adapt(current.dataType.id, wanted);
      if (obstacle) this.#plan.kept.push(`${type.alias}.${property.alias} ${obstacle}`);
      if (!own || obstacle) return [];
      return [
        ...(replaced ? [`give ${property.alias} its own data type`] : []),
        ...align(type, own, property),
        ...this.#word(type, own, property),
        ...this.#share(type, own, property),
      ];
    });
    const aliases = new Set(properties.map(({ alias }) => alias.toLowerCase()));
    for (const { alias } of type.properties) {
      // Umbraco itself reads properties such as umbracoUrlName.
      if (aliases.has(alias.toLowerCase()) || alias.startsWith('umbraco')) continue;
      this.#plan.kept.push(`${type.alias}.${alias} is in Umbraco, but is not declared`);
    }
    return differences;
  }

  #describe({ alias, icon, description }: ContentType, type: InstalledType): string[] {
    const differences: string[] = [];
    const unrecorded = [plainIcon(type.isElement)];
    if (
      icon &&
      this.#record.follows(`${alias}: icon`, { current: type.icon, wanted: icon, unrecorded })
    ) {
      type.icon = icon;
      differences.push('set its icon');
    }
    const sentence = { current: type.description, wanted: description };
    if (this.#record.follows(`${alias}: description`, sentence)) {
      type.description = description;
      differences.push('describe it');
    }
    return differences;
  }

  /** It goes after `previous`, and the properties that follow make room. */
  #add(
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
    this.#word(type, added, property);
    if (isShared(property) && this.#installed.editsShared !== false) added.variesByCulture = false;
    this.#share(type, added, property);
    return added;
  }

  #word(type: InstalledType, current: PropertyType, declared: Property): string[] {
    const { alias } = declared;
    const settings = [
      ['name', nameOf(declared), [inWords(alias)]],
      ['description', this.#helpOf(type, declared), [undefined, ...RELEASED_HELP]],
    ] as const;
    const changed = settings.filter(([key, wanted, unrecorded]) => {
      const setting = { current: current[key], wanted, unrecorded };
      return this.#record.follows(`${type.alias}: ${alias} ${key}`, setting);
    });
    for (const [key, wanted] of changed) current[key] = wanted;
    return changed.length > 0 ? [`reword ${alias}`] : [];
  }

  /** The buttons of the package's heading editor take the place of the tags that its help names. */
  #helpOf({ alias }: InstalledType, declared: Property): string | undefined {
    const buttons = this.#installed.hasPackage;
    return buttons && isHeadingText(alias, declared.editor) ? undefined : helpOf(declared);
  }

  #share(type: InstalledType, current: PropertyType, declared: Property): string[] {
    if (type.isElement || !current.variesByCulture || !isShared(declared)) return [];
    this.#plan.unshared.push({ typeId: type.id, alias: declared.alias, editor: declared.editor });
    if (!this.#options.share) return [];
    current.variesByCulture = false;
    return [`share ${declared.alias}`];
  }

  #dataTypeFor(owner: ContentType, property: Property): WantedDataType {
    const blocks = allowedBlocks(property.editor, this.#model.modules);
    const allowed = blocks.map((block) => ({
      ...block,
      key: this.#idOf(block.alias),
      thumbnail: this.#options.thumbnails?.get(block.alias),
    }));
    return dataTypeFor(owner, property, allowed, this.#installed.hasPackage);
  }

  #composedProperties({ compositions }: InstalledType): PropertyType[] {
    return [...this.#types.values()]
      .filter(({ id }) => compositions.some(({ documentType }) => documentType.id === id))
      .flatMap((part) => [...part.properties, ...this.#composedProperties(part)]);
  }

  #idOf(alias: string): string {
    return this.#types.get(alias.toLowerCase())?.id ?? idOf('type', alias);
  }

  #update(body: InstalledType, what: string): void {
    const path = `/document-type/${body.id}`;
    this.#plan.changes.push({ summary: `update ${what}`, method: 'PUT', path, body });
  }
}

const plainIcon = (isElement: boolean): string => (isElement ? 'icon-plugin' : 'icon-document');

function emptyType({ alias, name }: ContentType, isElement: boolean): InstalledType {
  return {
    id: idOf('type', alias),
    alias,
    name,
    icon: plainIcon(isElement),
    isElement,
    allowedAsRoot: false,
    // A block takes its language from the page's property that holds it.
    variesByCulture: !isElement,
    variesBySegment: false,
    properties: [],
    containers: [],
    compositions: [],
    allowedDocumentTypes: [],
    allowedTemplates: [],
    cleanup: { preventCleanup: false },
  };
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
