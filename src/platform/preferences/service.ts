import { requireRole, type Actor } from '../../base/access.js';
import type { EditCheck } from '../../base/errors.js';
import { toLanguage, type Language } from '../../base/languages.js';
import type { Database } from '../db/database.js';
import type { Wording } from '../messages/wording.js';
import { preferenceSection } from './section.js';

/** Whether people may make their own accounts, and whether those wait for a librarian. */
export const REGISTRATIONS = ['off', 'approval', 'open'] as const;

export interface GeneralPreferences {
  name: string;
  isOpenToVisitors: boolean;
  language: Language;
  registration: (typeof REGISTRATIONS)[number];
}

/** What the admin chooses for the whole library. A feature keeps its own in a `preferenceSection`. */
export interface Preferences {
  get(this: void): Promise<GeneralPreferences>;
  update(
    actor: Actor,
    changes: Partial<GeneralPreferences>,
    check?: EditCheck<GeneralPreferences>,
  ): Promise<void>;
  /** For mail and stored text: in the language that someone chose, or else the library's. */
  wording(chosen?: string | null): Promise<Wording>;
}

interface Needs {
  db: Database;
  wordingIn: (language: Language) => Wording;
}

export function createPreferences({ db, wordingIn }: Needs): Preferences {
  const chosen = preferenceSection<GeneralPreferences>(db, 'library', {
    name: 'Dustjacket',
    isOpenToVisitors: true,
    language: 'en',
    registration: 'off',
  });

  return {
    get: chosen.get,
    wording: async (code) => wordingIn(toLanguage(code) ?? (await chosen.get()).language),

    async update(actor, changes, check) {
      requireRole(actor, 'admin');
      await chosen.set(changes, check);
    },
  };
}
