// Element types and document types: what to create, what to add, and what to leave alone.
import type { DocumentType } from '#src/cms/content-types.ts';
import { propertiesOf, type ContentType, type Property } from '#src/cms/fields/field.ts';
import { allowedBlocks, type ContentModel } from '#scripts/content-model.ts';
import { dataTypeFor, type WantedDataType } from './editors.ts';
import { idOf } from './ids.ts';
import type { Installed, InstalledType, PropertyType } from './installed.ts';
import { PropertyPlanner } from './plan-properties.ts';
import type { Plan } from './plan.ts';
import type { PushRecord } from './push-record.ts';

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
  readonly #properties: PropertyPlanner;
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
    this.#properties = new PropertyPlanner(plan, installed, record, options.share);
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
        previous = this.#properties.add(type, property, wanted, previous);
        return `add ${property.alias}`;
      }
      previous = own ?? previous;
      return this.#properties.update(type, current, property, wanted);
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
