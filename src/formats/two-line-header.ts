import type { Message } from '../base/errors.js';
import { cleanLine } from '../base/text/clean.js';
import { findHeading, type Heading } from './header.js';
import type { Merge, Row, SheetOptions } from './sheet.js';

/** Two rows, one right under the other, that may be a header together. */
interface Pair {
  top: string[];
  bottom: string[];
  /** The one that was taken for the header. */
  found: 'top' | 'bottom';
  /** Whether a cell is merged across the two. */
  isTied: boolean;
  /** The merges that cover the top row. */
  merges: Merge[];
  below: Row[];
}

type IsKnown = SheetOptions['isKnownHeader'];

/** `findHeading`, for a header that may have group headings over sub-headings. */
export function findWholeHeading(
  sample: Row[],
  options: SheetOptions,
  merges: Merge[] = [],
): Heading {
  const { isKnownHeader } = options;

  function joined(heading: Heading, found: Pair['found']): Heading | undefined {
    if (heading.headerLine === null) return undefined;
    const line = heading.headerLine - (found === 'top' ? 0 : 1);
    const other = sample.find((row) => row.line === (found === 'top' ? line + 1 : line));
    if (!other) return undefined;
    const cells = other.cells.map(cleanLine);
    const [top, bottom] = found === 'top' ? [heading.header, cells] : [cells, heading.header];
    const covering = merges.filter((merge) => merge.top <= line && merge.bottom >= line);
    const isTied = covering.some((merge) => merge.bottom > line && top[merge.left]);
    const below = sample.filter((row) => row.line > line + 1);
    const pair = { top, bottom, found, isTied, merges: covering, below };
    const header = namesOf(pair, isKnownHeader);
    if (!isHeader(pair, header, isKnownHeader)) return undefined;

    const parts = [...(heading.parts ?? [heading.header]), cells];
    const knownNames = Math.max(heading.knownNames, countKnown(header, isKnownHeader));
    return { ...heading, header, headerLine: line + 1, firstLine: line + 2, knownNames, parts };
  }

  const single = findHeading(sample, options);
  const withAbove = joined(single, 'bottom') ?? single;
  const withBelow = joined(withAbove, 'top');
  return withBelow ? (joined(withBelow, 'top') ?? withBelow) : withAbove;
}

export function headingNotes({ parts, headerLine }: Heading): Message[] {
  if (!parts || headerLine === null) return [];
  const values = { first: headerLine - parts.length + 1, last: headerLine };
  return [{ key: 'sheets.note.twoLineHeader', values }];
}

function isHeader(pair: Pair, names: string[], isKnown: IsKnown): boolean {
  const { top, bottom, found } = pair;
  const subheadings = bottom.flatMap((cell, i) => (cell && cell !== top[i] ? i : []));
  // One cell at the left is a title, however far it is merged.
  const isTitle = new Set(top.filter(Boolean)).size < 2 && top[0] !== '';
  if (isTitle || subheadings.length === 0) return false;
  if (found === 'top' && bottom.some((cell) => /\d{3}/.test(cell))) return false;
  if (pair.isTied || interlocks(pair)) return true;
  if (found === 'bottom') {
    const sharpens = names.some((name, i) => name !== bottom[i] && isKnown(name));
    return sharpens && countKnown(names, isKnown) >= countKnown(bottom, isKnown);
  }

  const known = subheadings.filter(
    (i) => isKnown(bottom[i] ?? '') || isKnown(`${top[i] ?? ''} ${bottom[i]}`),
  );
  return known.length > 1 && known.length === subheadings.length;
}

/** Groups have sub-headings, and the other headings have a gap where every later row has a value. */
function interlocks({ top, bottom, below }: Pair): boolean {
  const isGroup = (i: number) => Boolean(bottom[i] && !top[i + 1] && bottom[i + 1]);
  const headings = top.flatMap((cell, i) => (cell ? i : []));
  const plain = headings.filter((i) => !isGroup(i));
  const unnamed = bottom.flatMap((cell, i) => (cell && !top[i] ? i : []));
  const isUsed = (i: number) => below.filter(({ cells }) => cells[i]).length > 0.8 * below.length;
  return (
    plain.length < headings.length &&
    plain.every((i) => !bottom[i]) &&
    plain.some(isUsed) &&
    unnamed.some(isUsed)
  );
}

function namesOf({ top, bottom, found, merges }: Pair, isKnown: IsKnown): string[] {
  const groupOf = (i: number) => {
    const start = top.findLastIndex((cell, column) => column <= i && cell !== '');
    const merge = merges.find(({ left, right }) => left === start && right > left);
    return merge && merge.right < i ? '' : (top[start] ?? '');
  };
  return Array.from({ length: Math.max(top.length, bottom.length) }, (_, i) => {
    const [own, group] = [bottom[i], groupOf(i)];
    if (!own || own === group) return top[i] ?? '';
    const whole = `${group} ${own}`.trim();
    const isUnique = bottom.indexOf(own) === bottom.lastIndexOf(own);
    if (isKnown(whole) || !isUnique) return whole;
    return isKnown(own) || found === 'bottom' ? own : whole;
  });
}

function countKnown(names: string[], isKnown: IsKnown): number {
  return new Set(names.filter((name) => isKnown(name))).size;
}
