// What sort of thing a record is. A record stores a key, which a new name does not change.

export const PLAIN_KIND = 'book';
// prettier-ignore
export const BUILT_IN_KINDS = [
  PLAIN_KIND, 'audiobook', 'film', 'music', 'game', 'magazine', 'equipment',
] as const;
export type BuiltInKind = (typeof BUILT_IN_KINDS)[number];

/** One that the admin has added. */
export interface OwnKind {
  key: string;
  name: string;
  /** Set once it is removed: the kind that its records got, and that any which return will get. */
  became?: string;
}

export interface Naming {
  t: (key: string) => string;
  library: { ownKinds: OwnKind[] };
}

export const isBuiltIn = (key: string): key is BuiltInKind =>
  (BUILT_IN_KINDS as readonly string[]).includes(key);

export const inUse = (own: OwnKind[]): OwnKind[] => own.filter(({ became }) => !became);

export const keysInUse = (own: OwnKind[]): string[] => [
  ...BUILT_IN_KINDS,
  ...inUse(own).map(({ key }) => key),
];

/** The kind in use that a key stands for. None, if the library has never had it. */
export function currentKind(key: string, own: OwnKind[]): string | undefined {
  if (isBuiltIn(key)) return key;
  const kind = own.find((one) => one.key === key);
  return kind?.became ? currentKind(kind.became, own) : kind?.key;
}

export function kindName(key: string, { t, library }: Naming): string {
  if (isBuiltIn(key)) return t(`kinds.names.${key}`);
  return library.ownKinds.find((kind) => kind.key === key)?.name ?? key;
}

/** A select's options. It keeps the `chosen` one, or a browser would show the first in its place. */
export function kindOptions(naming: Naming, chosen?: string): { value: string; text: string }[] {
  const keys = new Set([...keysInUse(naming.library.ownKinds), chosen || PLAIN_KIND]);
  return [...keys].map((value) => ({ value, text: kindName(value, naming) }));
}
