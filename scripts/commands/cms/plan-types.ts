// Element types and document types: what to create, what to add, and what to leave alone.
import type { DocumentType } from '#src/cms/content-types.ts';
import { propertiesOf, type ContentType, type Property, type Tab } from '#src/cms/fields/field.ts';
import { allowedBlocks, type ContentModel } from '#scripts/content-model.ts';
import { dataTypeFor, type WantedDataType } from './editors.ts';
import { idOf } from './ids.ts';
import type { Installed, InstalledType, PropertyType } from './installed.ts';
import { DataTypePlanner } from './plan-data-types.ts';
import type { Plan } from './plan.ts';

const TABS: readonly Tab[] = ['Content', 'Images', 'Settings'];
export const ELEMENT_FOLDER = idOf('folder', 'document-type');

export class TypePlanner {
  readonly #plan: Plan;
  readonly #model: ContentModel;
  readonly #dataTypes: DataTypePlanner;
  /** By lower-case alias, as they will be once the changes so far are made. */
  readonly #types: Map<string, InstalledType>;

  constructor(plan: Plan, model: ContentModel, installed: Installed) {
    this.#plan = plan;
    this.#model = model;
    this.#dataTypes = new DataTypePlanner(plan, installed);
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
    const differences = this.#declareProperties(declared, type);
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
    const properties = propertiesOf(declared.fields).map(inMarkdown);
    const composed = this.#composedProperties(type);
    const differences = properties.flatMap((property, index) => {
      const wanted = this.#dataTypeFor(declared, property);
      const named = ({ alias }: PropertyType): boolean =>
        alias.toLowerCase() === property.alias.toLowerCase();
      const own = type.properties.find(named);
      const current = own ?? composed.find(named);
      if (!current) {
        const added = newProperty(type, property, this.#dataTypes.provide(wanted), index);
        type.properties.push(added);
        return `add ${property.alias}`;
      }
      const obstacle =
        mismatch(type, current, property) ?? this.#dataTypes.adapt(current.dataType.id, wanted);
      if (obstacle) this.#plan.kept.push(`${type.alias}.${property.alias} ${obstacle}`);
      return own && !obstacle ? align(type, own, property) : [];
    });
    const aliases = new Set(properties.map(({ alias }) => alias.toLowerCase()));
    for (const { alias } of type.properties) {
      // Umbraco itself reads properties such as umbracoUrlName.
      if (aliases.has(alias.toLowerCase()) || alias.startsWith('umbraco')) continue;
      this.#plan.kept.push(`${type.alias}.${alias} is in Umbraco, but is not declared`);
    }
    return differences;
  }

  #dataTypeFor(owner: ContentType, property: Property): WantedDataType {
    const blocks = allowedBlocks(property.editor, this.#model.modules);
    const allowed = blocks.map((block) => ({ ...block, key: this.#idOf(block.alias) }));
    return dataTypeFor(owner, property, allowed);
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

/** The backoffice reads a description as Markdown, which would swallow the `<em>` in one. */
function inMarkdown(property: Property): Property {
  return { ...property, description: property.description?.replace(/[\\<&*_`[{]/g, '\\$&') };
}

function emptyType({ alias, name }: ContentType, isElement: boolean): InstalledType {
  return {
    id: idOf('type', alias),
    alias,
    name,
    icon: isElement ? 'icon-plugin' : 'icon-document',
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
  { alias, tab, required, description }: Property,
  dataTypeId: string,
  sortOrder: number,
): PropertyType {
  const words = alias.replace(/[A-Z]/g, (capital) => ` ${capital.toLowerCase()}`);
  return {
    id: idOf('property', type.id, alias),
    alias,
    name: words.charAt(0).toUpperCase() + words.slice(1),
    description,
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
  { alias }: Property,
): string | undefined {
  if (current.alias !== alias) return `is spelt ${current.alias} in Umbraco`;
  const varies = type.isElement || current.variesByCulture;
  return varies ? undefined : 'does not vary by culture, but is declared to';
}

/** Changes what holds no content, and names each change. */
function align(type: InstalledType, current: PropertyType, declared: Property): string[] {
  const { alias, tab, required, description } = declared;
  const differences: string[] = [];
  if (current.validation.mandatory !== required) {
    current.validation.mandatory = required;
    differences.push(`make ${alias} ${required ? 'mandatory' : 'optional'}`);
  }
  if (description && current.description !== description) {
    current.description = description;
    differences.push(`describe ${alias}`);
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
