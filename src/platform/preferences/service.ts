import { requireRole, type Actor } from '../../base/access.js';
import type { EditCheck } from '../../base/errors.js';
import { createEvent, type Event } from '../../base/events.js';
import type { OwnKind } from '../../base/kinds.js';
import { toLanguage, type Language } from '../../base/languages.js';
import type { Currency } from '../../base/money.js';
import type { Alphabet } from '../../base/text/alphabets.js';
import type { Database } from '../db/database.js';
import type { Wording } from '../messages/wording.js';
import { FIRST_LOOK, type LookChoices } from './look.js';
import { FIRST_MEMBER_SETTINGS, type MemberSettings } from './members.js';
import { preferenceSection } from './section.js';
import { createPreferenceStore } from './store.js';

/** Whether people may make their own accounts, and whether those wait for a librarian. */
export const REGISTRATIONS = ['off', 'approval', 'open'] as const;

/** What of lending is turned on. It is kept here because every area's pages ask. */
export interface LendingExtras extends MemberSettings {
  /** Null until charges are first turned on. Copies have prices from then on. */
  currency: Currency | null;
  hasCharges: boolean;
  /** These three are what the special rules name. */
  borrowerTypes: string[];
  ruledKinds: string[];
  ruledPlaceIds: number[];
  hasStations: boolean;
  /** Whether some station asks for a PIN. */
  hasPins: boolean;
  /** Staff may let a parent see a child's loans. */
  hasFamilies: boolean;
}

export const NO_EXTRAS: LendingExtras = {
  ...FIRST_MEMBER_SETTINGS,
  currency: null,
  hasCharges: false,
  borrowerTypes: [],
  ruledKinds: [],
  ruledPlaceIds: [],
  hasStations: false,
  hasPins: false,
  hasFamilies: false,
};

export interface GeneralPreferences extends LendingExtras, LookChoices {
  name: string;
  isOpenToVisitors: boolean;
  /** Given to anyone who harvests the catalogue. */
  publicEmail: string | null;
  language: Language;
  alphabet: Alphabet;
  ownKinds: OwnKind[];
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
  alphabetChanged: Event<void>;
  /** For mail and stored text: in the language that someone chose, or else the library's. */
  wording(chosen?: string | null): Promise<Wording>;
}

interface Needs {
  db: Database;
  wordingIn: (language: Language) => Wording;
}

const SECTION = 'library';

export function createPreferences({ db, wordingIn }: Needs): Preferences {
  const chosen = preferenceSection<GeneralPreferences>(db, SECTION, {
    name: 'Dustjacket',
    isOpenToVisitors: true,
    publicEmail: null,
    language: 'en',
    alphabet: 'plain',
    ownKinds: [],
    registration: 'off',
    ...NO_EXTRAS,
    ...FIRST_LOOK,
  });

  const alphabetChanged = createEvent<void>();

  return {
    alphabetChanged,
    get: chosen.get,
    wording: async (code) => wordingIn(toLanguage(code) ?? (await chosen.get()).language),

    update: (actor, changes, check) =>
      db.transaction(async () => {
        requireRole(actor, 'admin');
        const before = await alphabetIn(db);
        await chosen.set(changes, check);
        if ((changes.alphabet ?? before) !== before) await alphabetChanged.emit();
      }),
  };
}

/** Never from the cache, since sort keys that are made with it are stored. */
export async function alphabetIn(db: Database): Promise<Alphabet> {
  return ((await createPreferenceStore(db).one(`${SECTION}.alphabet`)) ?? 'plain') as Alphabet;
}

/** Never from the cache, since records are stored with their keys. */
export async function ownKindsIn(db: Database): Promise<OwnKind[]> {
  return ((await createPreferenceStore(db).one(`${SECTION}.ownKinds`)) ?? []) as OwnKind[];
}

/** Never from the cache, since amounts are stored in its units. */
export async function currencyIn(db: Database): Promise<Currency | null> {
  return ((await createPreferenceStore(db).one(`${SECTION}.currency`)) ?? null) as Currency | null;
}
