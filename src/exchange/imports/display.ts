// What the import pages need worked out, so that they only show it.
import type { Message } from '../../base/errors.js';
import type { Currency } from '../../base/money.js';
import { firstCharacters } from '../../base/text/clean.js';
import { ENCODINGS } from '../../formats/encoding.js';
import { rowName } from '../../formats/row-number.js';
import type { Translator } from '../../platform/messages/translator.js';
import { asOption } from '../../web/form-display.js';
import { ALL_WORKSHEETS } from '../reading/entry.js';
import { ownTarget, TARGETS } from '../reading/fields.js';
import { hasColumn, isLoanList } from '../reading/loan-list.js';
import { columnsDisplay, nameOfTarget } from './column-display.js';
import { hasMoreLines, type Import, OUTCOMES, type Summary } from './import.js';
import { reportOn } from './review.js';
import type { Preview } from './uploads.js';

interface Option {
  value: string;
  text: string;
}

interface ColumnChoice {
  name: string;
  number: number;
  examples: string;
  why: string;
}

export interface PreviewDisplay {
  hasTitles: boolean;
  /** Of each of the first books, its copies' different prices. None if no copy has one. */
  prices: { currency: Currency; amounts: number[][] } | undefined;
  isLoanList: boolean;
  remarks: string[];
  columns: Record<'filled' | 'empty', ColumnChoice[]>;
  targets: Option[];
  encodings: Option[];
  worksheets: Option[];
  rowName(line: number): string;
}

export interface ResultDisplay {
  outcomes: { name: string; count: number; lines: string }[];
  notes: Message[];
  hasMoreLines: boolean;
  canUndo: boolean;
  loans: number;
  stays: Message[];
  rowName(line: number): string;
}

const shortened = (text: string) => (text.length > 30 ? `${firstCharacters(text, 30)}…` : text);

export function previewDisplay(
  { sheet, encoding, currency, entries }: Preview,
  t: Translator,
): PreviewDisplay {
  const report = columnsDisplay(reportOn({ sheet }), t);
  const columns = (sheet?.columns ?? []).map(({ name, examples }, i) => ({
    name,
    number: i + 1,
    why: report.columns[i]?.why ?? '',
    examples: examples.slice(0, 2).map(shortened).join(' · '),
  }));
  const encodings = sheet?.encoding ? [...new Set([sheet.encoding, ...ENCODINGS])] : [];
  if (encoding) encodings.push(...new Set([encoding.name, ...encoding.choices]));
  const own = (sheet?.ownFields ?? []).map(({ name }) => ownTarget(name));
  const at = TARGETS.indexOf('copies');
  const targets = [...TARGETS.slice(0, at), ...own, ...TARGETS.slice(at)].filter(
    (target) => target !== 'price' || currency,
  );
  const amounts = entries.map((entry) => [
    ...new Set(entry.ok ? entry.copies.flatMap(({ price }) => price ?? []) : []),
  ]);
  return {
    prices: currency && amounts.flat().length > 0 ? { currency, amounts } : undefined,
    hasTitles: !sheet || hasColumn({ sheet }, 'title'),
    isLoanList: isLoanList({ sheet }),
    remarks: report.remarks,
    columns: {
      filled: columns.filter(({ examples }) => examples),
      empty: columns.filter(({ examples }) => !examples),
    },
    targets: targets.map((value) => ({ value, text: nameOfTarget(value, t) })),
    encodings: encodings.sort().map(asOption),
    worksheets: worksheetOptions(sheet?.worksheets ?? [], t),
    rowName: (line) => rowName(line, sheet?.worksheets),
  };
}

function worksheetOptions(names: string[], t: Translator): Option[] {
  const together = Object.entries(ALL_WORKSHEETS).map(([as, value]) => {
    return { value, text: t('exchange.preview.allWorksheets', { as }) };
  });
  return [...names.map(asOption), ...(names.length > 1 ? together : [])];
}

export function resultDisplay(summary: Summary): ResultDisplay {
  const name = (line: number) => rowName(line, summary.worksheets);
  const range = ([first, last]: [number, number]) =>
    first === last ? name(first) : `${name(first)}–${name(last)}`;
  return {
    outcomes: OUTCOMES.map((name) => ({
      name,
      count: summary[name],
      lines: summary.lines[name].map(range).join(', '),
    })),
    notes: summary.error ? [summary.error, ...summary.notes] : summary.notes,
    loans: summary.loans ?? 0,
    stays: summary.stays ?? [],
    hasMoreLines: hasMoreLines(summary),
    rowName: name,
    canUndo:
      summary.added + summary.updated + (summary.loans ?? 0) > 0 ||
      summary.notes.some(({ key }) => key === 'exchange.note.resumed'),
  };
}

export function progressText({ state, summary: { read } }: Import, t: Translator): string {
  return state === 'undoing'
    ? t('exchange.progress.undoing')
    : t('exchange.progress.reading', { read });
}
