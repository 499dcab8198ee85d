import type { Element } from '../cms/answers.ts';
import type { ModuleType } from '../cms/content-types.ts';
import {
  FieldError,
  propertyAt,
  readFields,
  type Fields,
  type PropsOf,
  type Reading,
} from '../cms/fields/field.ts';
import { messageOf } from '../log.ts';
import { keepNotice, type Source } from '../notices/notice.ts';
import type { Problem } from '../notices/problem.ts';
import { readingOf, type PageContext } from './context.ts';
import { problems } from './module.problems.ts';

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

/** An unknown module, or one whose content cannot be shown, is left out with a notice. */
export function readModules(
  elements: readonly Element[],
  modules: ReadonlyMap<string, Module>,
  page: PageContext,
  /** The id of the item that holds them, where that is not the page. */
  item?: string,
  outline: Reading['outline'] = {},
): ReadModule[] {
  return elements.flatMap(({ id, contentType, properties }) => {
    const { taken } = page.h1;
    const allowed = page.thirdParties.length;
    const holder = { item, block: id };
    try {
      const module = modules.get(contentType);
      if (!module) throw new UnknownModuleError('No folder in modules/ has this alias.');
      const reading = { ...readingOf(page, contentType, holder), outline: { ...outline } };
      return { ...module, id, props: readFields(module.type.fields, properties, reading) };
    } catch (error) {
      page.h1.taken = taken;
      page.thirdParties.length = allowed;
      logHidden(page, contentType, error, holder);
      return [];
    }
  });
}

class UnknownModuleError extends Error {}

export function logHidden(
  page: PageContext,
  module: string,
  error: unknown,
  holder: Pick<Source, 'item' | 'block'> = {},
): void {
  const hide = (problem: Problem, logged: string, source: Source = {}): void => {
    const { field } = source;
    const { code } = problem;
    page.log(problem.severity === 'error' ? 'error' : 'warn', 'module.hidden', {
      page: page.url,
      module,
      field,
      problem: logged,
      code,
    });
    keepNotice(page, problem, { module, ...holder, ...source });
  };
  if (error instanceof FieldError) {
    const { field, details } = error;
    const { problem = problems.incomplete(), property = propertyAt(field) } = details;
    hide(problem, error.problem, { field, property });
  } else if (error instanceof UnknownModuleError) {
    hide(problems.unknown({ alias: module }), error.message);
  } else {
    hide(problems.failed(), messageOf(error));
  }
}
