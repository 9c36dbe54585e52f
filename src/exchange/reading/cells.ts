// Undoes what people and programs do to cells, before any is read as a value.
import { decodeHTMLStrict } from 'entities';
import { asciiDigits } from '../../base/text/digits.js';
import type { Column } from './entry.js';
import { isOwnTarget, type Target } from './fields.js';
import { nameKey } from './header-names.js';
import type { CellOf, Program } from './program.js';

/** Lets most cells by with one test. It must match all that those below match, and others' digits. */
const MAY_NEED_MENDING = /^[^A-Za-z1-9]|^.{1,6}\.\s*$|^(?:dit|idem|same|s\/)|&#?\w+;|[^ -~]/i;
const DITTO_MARK = /^(?:[-–—]? ?(?:["“”„〃″»]{1,2}|''|,,) ?[-–—]?|- ?(?:do|\/\/) ?-|同上|상동)$/i;
/** Each of these could be a title. */
const DITTO_WORD = /^(?:ditto|dito|dto\.|do\.|idem|ídem|id\.|s\. ?o\.|same as above|то же)$/i;
const NOTHING =
  /^(?:[./_*]+|\[\]|n\.a\.?|k\. ?a\.|s\/[an]|\[?s\.n\.\]?|#(?:VALUE|REF)!|#NAME\?|无|無|不详|なし|없음|нет)$/i;
const PYTHON_LIST = /^\[(['"])(.*)['"]\]$/s;
const NAMED: Target[] = [
  'authors',
  'authorFirstName',
  'authorLastName',
  'publisher',
  'series',
  'borrower',
];

type Mend = (text: string, cells: string[]) => string;

/**
 * Gives a function that must be handed the rows in order, since a ditto mark repeats the cell above.
 * It returns the very same array where there is nothing to mend.
 */
export function cellMender(
  columns: Column[] = [],
  program?: Program,
): (cells: string[]) => string[] {
  const cellsBy = cellFinder(columns);
  const own = columns.map(({ name }): Mend | undefined => {
    const mend =
      program?.cells && Object.hasOwn(program.cells, nameKey(name)) && program.cells[nameKey(name)];
    return mend ? (text, cells) => mend(text, cellsBy(cells)) : undefined;
  });
  let above: string[] = [];

  return (cells) => {
    let mended = cells;
    for (let i = 0; i < Math.max(cells.length, columns.length); i++) {
      if (!own[i] && !MAY_NEED_MENDING.test(cells[i] ?? '')) continue;
      const target = columns[i]?.target ?? 'extra';
      const cell = cells[i]?.trim() ?? '';
      let text = own[i]?.(cell, cells) ?? cell;
      if (text !== '') text = isDitto(text, target) ? (above[i] ?? '') : mendCell(text, target);
      if (text === cell) continue;
      if (mended === cells) mended = [...cells];
      mended[i] = text;
    }
    return (above = mended);
  };
}

export function cellFinder(columns: Column[]): (cells: string[]) => CellOf {
  const keys = columns.map(({ name }) => nameKey(name));
  return (cells) => (key) => cells[keys.indexOf(key)]?.trim() ?? '';
}

function isDitto(text: string, target: Target): boolean {
  return (
    text.length < 14 && (DITTO_MARK.test(text) || (target !== 'title' && DITTO_WORD.test(text)))
  );
}

function mendCell(text: string, target: Target): string {
  if (target === 'barcode') return asciiDigits(text);
  if (text.length < 8 && target !== 'title' && target !== 'extra' && !isOwnTarget(target)) {
    if (NOTHING.test(text) || (text === '0' && NAMED.includes(target))) return '';
  }
  // Markup keeps its entities, or "&lt;" would become a tag.
  const plain = text.includes('&') && !/<\/|<br/i.test(text) ? decodeHTMLStrict(text) : text;
  const list = target === 'authors' || target === 'tags' ? PYTHON_LIST.exec(plain)?.[2] : undefined;
  return list?.split(/['"], ?['"]/).join('; ') ?? plain;
}
