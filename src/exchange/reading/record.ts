import type { Message } from '../../base/errors.js';
import type { OwnKind } from '../../base/kinds.js';
import { cleanLine, firstCharacters } from '../../base/text/clean.js';
import { TOTAL } from '../../base/text/totals.js';
import type { DayOrder } from '../../base/text/written-day.js';
import { bookFields, type BookDetails } from '../../catalogue/fields/book-fields.js';
import { BOOK_LIMITS } from '../../catalogue/fields/limits.js';
import type { OwnField } from '../../catalogue/own-fields/field.js';
import { readCopies } from './copies.js';
import { readDetails, readExtra, readNames } from './details.js';
import { addExtra, type Draft } from './draft.js';
import type { BookRecord, Entry } from './entry.js';
import { FIRST_FIELDS, LATER_FIELDS } from './fields.js';
import { settleNames } from './names/settle.js';
import { placeOwnValues } from './own-values.js';
import { placePrices, type PriceOptions } from './prices.js';
import { copiesInTitle, seriesInTitle, warning } from './values.js';

/** Where a draft was found. */
export interface Origin {
  line: number;
  cells: string[];
  warnings?: Message[];
}

export interface RecordOptions extends PriceOptions {
  keepExtra?: boolean;
  ownFields?: OwnField[];
  ownKinds?: OwnKind[];
  /** The sheet's unknown columns are left out, as 0.1.0 then left out those of the later fields. */
  ignoresUnknownColumns?: boolean;
  dayOrder?: DayOrder;
  /** The file is one of refused rows, each of which begins with its former line. */
  isMended?: boolean;
}

/** Every format ends here. Only the title can refuse a book; another bad value is left out. */
export function toEntry(draft: Draft, origin: Origin, options: RecordOptions = {}): Entry {
  const { line, cells } = origin;
  const warnings = [...(origin.warnings ?? [])];
  draft.title = cleanLine(draft.title ?? '');
  const isLoanOnly = draft.title === '' && Boolean(draft.barcode && draft.borrower);
  const problem = isLoanOnly ? undefined : problemOf(draft.title, draft);
  if (problem) return { ok: false, line, cells, problem };

  if (draft.scope !== 'dustjacket') takeTitleApart(draft, warnings);
  settleNames(draft, warnings);
  const details = readDetails(draft, warnings, options.ownKinds);
  if (options.keepExtra !== false) details.extra = readExtra(withoutPromoted(draft), warnings);
  const differs = draft.promoted ?? draft.formerExtra;
  const wasExtra = differs && options.keepExtra !== false && !options.ignoresUnknownColumns;
  const asExtra = wasExtra ? withPromotedAsExtra(details, draft) : undefined;
  const formerAuthors = draft.formerAuthors && readNames(draft.formerAuthors, []);
  const content = contentOf(asExtra ?? details, draft, formerAuthors);
  // New objects, since `content` holds the old one.
  if (draft.coded && details.code) {
    const others = Object.entries(details.extra).filter(([name]) => name !== draft.coded);
    details.extra = Object.fromEntries(others);
  }
  if (draft.unread) details.extra = { ...readExtra(draft.unread, warnings), ...details.extra };
  const copies = readCopies(draft, warnings, options.dayOrder);
  const sourceId = draft.sourceId ? { scope: draft.scope, id: draft.sourceId } : null;
  const stamp = draft.stamp ?? null;
  const { isMended = false } = options;
  if (isMended) content.push(cells[0]);
  const loanCells = isLoanOnly ? cells : undefined;
  // prettier-ignore
  const record: BookRecord = {
    ok: true, line, sourceId, stamp, details, asExtra, formerAuthors, content, copies, loanCells,
    isMended, warnings, isKindGiven: draft.kind !== undefined,
  };
  if (draft.own) placeOwnValues(record, draft, options.ownFields ?? []);
  if (draft.price ?? draft.copyList) placePrices(record, draft, options);
  return record;
}

function contentOf(
  details: BookDetails,
  { scope, own, formerTags }: Draft,
  authors = details.authors,
): unknown[] {
  const tags = formerTags ? readNames(formerTags, []) : details.tags;
  // Only our own export has the later fields as such: another file's are still among the extra ones.
  const later =
    scope === 'dustjacket'
      ? LATER_FIELDS.filter((name) => details[name] !== bookFields.empty[name])
      : [];
  return [
    ...FIRST_FIELDS.map((name) =>
      name === 'authors' ? authors : name === 'tags' ? tags : details[name],
    ),
    details.extra,
    ...later.map((name) => [name, details[name]]),
    ...(scope === 'dustjacket' ? details.credits : []),
    ...(own?.flatMap(({ field, text, extraName }) => (extraName ? [] : [[field, text]])) ?? []),
  ];
}

function withoutPromoted({ extra, promoted }: Draft): Iterable<[string, string]> {
  return promoted ? [...extra].filter(([name, text]) => promoted.get(name) !== text) : extra;
}

function withPromotedAsExtra(details: BookDetails, draft: Draft): BookDetails {
  const emptied = Object.fromEntries(LATER_FIELDS.map((name) => [name, bookFields.empty[name]]));
  return { ...details, ...emptied, extra: readExtra(draft.formerExtra ?? draft.extra, []) };
}

function problemOf(title: string, draft: Draft): Message | undefined {
  if (title === '') return { key: 'exchange.refused.noTitle' };
  if (firstCharacters(title, BOOK_LIMITS.title) !== title) {
    return { key: 'exchange.refused.longTitle', values: { limit: BOOK_LIMITS.title } };
  }
  const isBare = draft.authors.length === 0 && draft.scope !== 'dustjacket';
  return isBare && TOTAL.test(title) ? { key: 'exchange.refused.total' } : undefined;
}

function takeTitleApart(draft: Draft, warnings: Message[]): void {
  const counted = draft.copies ? undefined : copiesInTitle(draft.title ?? '');
  if (counted) {
    warnings.push(warning('copiesInTitle', draft.title, { count: Number(counted.copies) }));
    Object.assign(draft, counted);
  }
  const parts = draft.series ? undefined : seriesInTitle(draft.title ?? '');
  if (parts) {
    const { otherSeries, ...fields } = parts;
    addExtra(draft, 'Other series', otherSeries);
    Object.assign(draft, fields);
  }
  draft.seriesNumber = draft.seriesNumber?.replace(/^#?(\d+)(?:[.,]0+)?$/, '$1');
}
