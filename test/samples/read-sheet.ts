import { readFile } from 'node:fs/promises';
import { openSheet } from '../../src/formats/read-sheet.js';
import type { Row, SheetOptions } from '../../src/formats/sheet.js';

const KNOWN = /^(title|author|writer|year|(author )?(first|last) name|call number)$/i;
const isKnownHeader = (name: string) => KNOWN.test(name.trim());

/** A sheet with all its rows, and the keys of its notes and warnings. */
export async function read(file: string | Buffer | number[], options: Partial<SheetOptions> = {}) {
  const sheet = await openSheet(Buffer.from(file), { isKnownHeader, ...options });
  const rows: Row[] = [];
  for await (const batch of sheet.batches()) rows.push(...batch);
  const warnings = rows.flatMap((row) => (row.warnings ?? []).map(({ key }) => [row.line, key]));
  const noted = sheet.notes.map(({ key }) => key.replace('sheets.note.', ''));
  return { ...sheet, rows, warnings, noted, cells: rows.map((row) => row.cells) };
}

export function sampleFile(name: string): Promise<Buffer> {
  return readFile(new URL(`sheets/${name}`, import.meta.url));
}
