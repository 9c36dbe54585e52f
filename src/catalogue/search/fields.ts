/** The letter under which the index stores each field's words. */
export const FIELD = {
  title: 't',
  subtitle: 'u',
  author: 'a',
  series: 's',
  tag: 'g',
  publisher: 'p',
  callNumber: 'c',
  /** Those of `isSearched` in the table of fields, such as the edition. */
  other: 'e',
  publicExtra: 'w',
  staffExtra: 'x',
} as const;

/** A set of fields is a run of these letters, so that a query can ask for it as a range. */
export const ANY_FIELD = Object.values(FIELD).sort().join('');
export const PUBLIC_FIELDS = ANY_FIELD.replace(FIELD.staffExtra, '');
export const PUBLIC_BUT_EXTRAS = PUBLIC_FIELDS.replace(FIELD.publicExtra, '');

/** The forgiving search gives this letter to descriptions, which have tables of their own. */
export const DESCRIPTION = '~';

/** The same for whole values, which filters match. */
export const FACET = {
  author: 'A',
  tag: 'G',
  language: 'L',
  year: 'Y',
  series: 'S',
  kind: 'D',
} as const;
export type FacetKind = keyof typeof FACET;
export const FACET_KINDS = Object.keys(FACET) as FacetKind[];

/** For the whole values of the library's own fields. Their keys begin with the field's id. */
export const OWN_FACET = 'K';

/**
 * For a name that a filing form or the alphabet moves: where its list has it, and a mark on its
 * usual key, which filters go on using.
 */
export const REFILED = {
  author: { to: 'F', from: 'H' },
  tag: { to: 'I', from: 'J' },
  series: { to: 'M', from: 'N' },
} as const;
export type NameKind = keyof typeof REFILED;
export const isNameKind = (kind: string): kind is NameKind => kind in REFILED;

/** Values with more words than this weigh the same. */
export const LONGEST_VALUE = 15;

const WEIGHTS: Record<string, number> = {
  [FIELD.title]: 120,
  [FIELD.author]: 96,
  [FIELD.series]: 72,
  [FIELD.subtitle]: 72,
  [FIELD.tag]: 48,
  [FIELD.callNumber]: 40,
  [FIELD.publisher]: 32,
  [FIELD.other]: 24,
  [FIELD.publicExtra]: 24,
  [FIELD.staffExtra]: 24,
};

/** A word in two fields says more: the novel has its hero in both title and series. */
export const IN_SEVERAL_FIELDS = 10;

/** Extra fields often only repeat the title, so they are not such a second field. */
export function standsAlone(field: string): boolean {
  return field !== FIELD.publicExtra && field !== FIELD.staffExtra;
}

/** What a match is worth, from 1 to 150: more in a value of few words, half for a prefix. */
export function weigh(field: string, valueLength: number, isWholeWord: boolean): number {
  const base = WEIGHTS[field];
  if (base === undefined) return 1;
  const brevity = field === FIELD.author ? 0 : base / 4 / valueLength;
  return Math.round((base + brevity) / (isWholeWord ? 1 : 2));
}
