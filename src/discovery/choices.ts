import type { Database } from '../platform/db/database.js';
import { preferenceSection, type PreferenceSection } from '../platform/preferences/section.js';

export type Shelf =
  | { kind: 'new' | 'borrowed' | 'discover' }
  | { kind: 'list'; listId: number }
  | { kind: 'subject'; tag: string };

/** What the admin chooses. */
export interface ReaderSettings {
  heading: string | null;
  welcome: string | null;
  takesWishes: boolean;
  /** That one person may have waiting. */
  mostWishes: number;
}

interface Chosen extends ReaderSettings {
  /** Null until a librarian arranges them. */
  shelves: Shelf[] | null;
  /** Follows the lists, so that the menu needs no query. */
  hasLists: boolean;
}

export type Choices = PreferenceSection<Chosen>;

export const createChoices = (db: Database): Choices =>
  preferenceSection<Chosen>(db, 'discovery', {
    heading: null,
    welcome: null,
    takesWishes: true,
    mostWishes: 5,
    shelves: null,
    hasLists: false,
  });
