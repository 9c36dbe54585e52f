import type { LogError } from '../errors.js';
import type { DecoratorData } from '../types.js';

/** The parent is computed while rendering, so it must be read from the output. */
export const PARENT_IN_OUTPUT = Symbol('parent in output');

export interface Rendered {
  html: string | Promise<string>;
  parent: string | typeof PARENT_IN_OUTPUT | undefined;
}

/** What turns a decorator's name into HTML. */
export interface Engine {
  /** The decorators that are known to exist. */
  readonly names: ReadonlySet<string>;
  /** Whether to try rendering this name. A custom engine may know more than `names`. */
  accepts(name: string): boolean;
  render(name: string, data: DecoratorData, logError: LogError): Rendered;
}

/** Called for each file that cannot be loaded. A broken override is never fatal. */
export type OnBrokenFile = (error: Error, isOverride: boolean) => void;
