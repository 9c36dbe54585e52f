/** What a MARC record says to readers, under names that no spreadsheet is likely to use. */
export const PUBLIC_NOTES = {
  titleInOwnScript: 'Title in original script',
  authorsInOwnScript: 'Authors in original script',
  general: 'General note',
  contents: 'Contents note',
  audience: 'Audience note',
} as const;

const NOTE_BY_NAME = new Map<string, string>(
  Object.entries(PUBLIC_NOTES).map(([note, name]) => [name, note]),
);

/** Which of those a name is, if any. Until a librarian says otherwise, only they are public. */
export const publicNoteOf = (name: string): string | undefined => NOTE_BY_NAME.get(name);

type Fields = [name: string, value: string][];

export function splitExtra(
  extra: Record<string, string>,
  publicNames: ReadonlySet<string>,
): { forAll: Fields; forStaff: Fields } {
  const split: { forAll: Fields; forStaff: Fields } = { forAll: [], forStaff: [] };
  for (const field of Object.entries(extra)) {
    (publicNames.has(field[0]) ? split.forAll : split.forStaff).push(field);
  }
  return split;
}
