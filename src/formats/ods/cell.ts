import { FILE_LIMITS } from '../sheet.js';
import { dateText, numberText } from '../workbook/cells.js';
import type { Attributes } from '../xml.js';

const SPACES: Record<string, string> = { s: ' ', tab: '\t', 'line-break': '\n' };

export interface Paragraphs {
  open(name: string, attributes: Attributes): void;
  text(this: void, piece: string): void;
  close(): void;
  take(): string;
}

/** Gathers what a cell shows: its own paragraphs, and not those of a comment or a drawing in it. */
export function createParagraphs(): Paragraphs {
  let gathered: string | undefined;
  let depth = 0;
  let isShown = false;
  const text = (piece: string) => {
    if (isShown && gathered !== undefined && gathered.length <= FILE_LIMITS.record)
      gathered += piece;
  };
  return {
    text,
    open(name, attributes) {
      if (depth++ === 0 && name === 'p') {
        isShown = true;
        text('\n');
        gathered ??= '';
      }
      const space = Object.hasOwn(SPACES, name) ? SPACES[name] : undefined;
      if (space) text(space.repeat(Math.min(countOf(attributes['text:c']), 100)));
    },
    close() {
      if (--depth === 0) isShown = false;
    },
    take() {
      const shown = gathered ?? '';
      gathered = undefined;
      return shown;
    },
  };
}

/** A number or a date is shown as its locale has it, so its value is read instead. */
export function textOf(cell: Attributes, shown: string): string {
  const type = cell['office:value-type'];
  if (type === 'date') return dateText(cell['office:date-value'] ?? shown);
  if (type === 'boolean') return cell['office:boolean-value'] === 'true' ? 'TRUE' : 'FALSE';
  const number = Number(cell['office:value']);
  if (type === 'string' || !Number.isFinite(number))
    return shown || (cell['office:string-value'] ?? '');
  return numberText(number, /^0\d+$/.test(shown) ? '0'.repeat(shown.length) : '');
}

/** How often something is repeated, or how far it spans. */
export function countOf(attribute: string | undefined): number {
  return attribute === undefined ? 1 : Math.max(1, parseInt(attribute.slice(0, 9)) || 1);
}
