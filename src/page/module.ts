import type { Element } from '../cms/answers.ts';
import type { ModuleType } from '../cms/content-types.ts';
import { FieldError, readFields, type Fields, type PropsOf } from '../cms/fields/field.ts';
import { messageOf } from '../log.ts';
import { readingOf, type PageContext } from './context.ts';

/** Where a module stands on its page. */
export interface BlockInfo {
  /** The block's GUID: unique on the page, and stable across edits. */
  id: string;
  /** True for the module at the top of the page, whose first picture is loaded eagerly. */
  first: boolean;
}

export type ModuleProps<Type extends ModuleType> = PropsOf<Type> & { block: BlockInfo };

export interface Module {
  type: ModuleType;
  Component: (props: Record<string, unknown>) => unknown;
}

export function defineModule<F extends Fields>(
  type: ModuleType<F>,
  Component: (props: ModuleProps<ModuleType<F>>) => unknown,
): Module {
  // The signature ties the component to the fields, which are all that it is ever given.
  return { type, Component: Component as Module['Component'] };
}

/** The attributes of a module's root element. */
export function moduleAttributes({ alias, id }: ModuleType): Record<string, string> {
  return { 'data-module': alias, 'data-module-id': id };
}

export interface ReadModule extends Module {
  id: string;
  props: Record<string, unknown>;
}

/** An unknown module, or one whose content cannot be shown, is logged and left out. */
export function readModules(
  elements: readonly Element[],
  modules: ReadonlyMap<string, Module>,
  page: PageContext,
): ReadModule[] {
  return elements.flatMap(({ id, contentType, properties }) => {
    const { taken } = page.h1;
    try {
      const module = modules.get(contentType);
      if (!module) throw new Error('No folder in modules/ has this alias.');
      return {
        ...module,
        id,
        props: readFields(module.type.fields, properties, readingOf(page, contentType)),
      };
    } catch (error) {
      page.h1.taken = taken;
      logHidden(page, contentType, error);
      return [];
    }
  });
}

export function logHidden(page: PageContext, module: string, error: unknown): void {
  const cause =
    error instanceof FieldError
      ? { field: error.field, problem: error.problem }
      : { problem: messageOf(error) };
  page.log('error', 'module.hidden', { page: page.url, module, ...cause });
}
