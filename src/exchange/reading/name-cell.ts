import type { Message } from '../../base/errors.js';
import type { Credit } from '../../catalogue/fields/credits.js';
import type { OF_CREDITS } from './fields.js';

export type NameTarget = 'authors' | (typeof OF_CREDITS)[number];

/** A cell of names, roles or filing forms. */
export interface NameCell {
  target: NameTarget;
  text: string;
  /** Those that it names. None, if it holds roles or filing forms. */
  people: Credit[];
  /** For a cell of authors, those that 0.1.0 found in it. */
  former: string[];
  warnings: Message[];
}
