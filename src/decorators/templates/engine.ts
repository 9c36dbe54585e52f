import type { Report } from '../errors.js';
import type { DecoratorData } from '../types.js';

/** Stands for a parent that only the decorator's output can tell. */
export const SEE_OUTPUT = Symbol('see output');

export interface Rendered {
  html: string | Promise<string>;
  parent: string | typeof SEE_OUTPUT | undefined;
}

/** What turns a decorator's name into HTML. */
export interface Engine {
  /** The decorators that are known to exist. */
  readonly names: ReadonlySet<string>;
  /** Whether it is worth asking for this one. */
  accepts(name: string): boolean;
  render(name: string, data: DecoratorData, report: Report): Rendered;
}

/** Tells of a broken file. An override's fault is never fatal. */
export type Reject = (error: Error, isOverride: boolean) => void;
