import type { Message } from '../../base/errors.js';
import type { OwnKind } from '../../base/kinds.js';
import type { Currency } from '../../base/money.js';
import type { CopyState } from '../../catalogue/copies/copy.js';
import type { BookDetails } from '../../catalogue/fields/book-fields.js';
import type { OwnField } from '../../catalogue/own-fields/field.js';
import { allWorksheets, type OnProgress, type Sheet } from '../../formats/sheet.js';
import type { Target } from './fields.js';

export type Format =
  | Sheet['format']
  | 'json'
  | 'marc'
  | 'marcxml'
  | 'mrk'
  | 'unimarc'
  | 'unimarcxml'
  | 'goodreads'
  | 'librarything'
  | 'storygraph'
  | 'calibre'
  | 'libib';

export interface IncomingCopy {
  barcode: string | null;
  /** Only where the file gives one for the copy itself. */
  callNumber: string | null;
  place: string | null;
  state: CopyState;
  /** False where `state` is only the default. */
  isStateGiven: boolean;
  /** Only where the file gives one that can be read. */
  price?: number;
  /** Who has it now, as the file names them, and for which days. */
  loan: { borrower: string; lentDay: string | null; dueDay: string | null } | null;
}

/**
 * What a record is called where it came from. The ids of a service name one book for good; any
 * spreadsheet or catalogue may have a record 7, so its ids count only with a like title.
 */
export interface SourceId {
  scope: 'goodreads' | 'librarything' | 'calibre' | 'dustjacket' | 'file';
  id: string;
}

/** A text that did not fit an own field, and is kept as the extra field `name`. */
export interface Unfit {
  fieldId: number;
  name: string;
  text: string;
  warning: Message;
}

export interface BookRecord {
  ok: true;
  /** In a MARC 21 file, which has no lines, the record's number. */
  line: number;
  sourceId: SourceId | null;
  /** Of our own export: which library it is from, and which version of the book. */
  stamp: string | null;
  details: BookDetails;
  /** False where the kind is only the default. */
  isKindGiven: boolean;
  /** The same as 0.1.0 read it, if it has a later field: that is then among the extra ones. */
  asExtra: BookDetails | undefined;
  /** The cell that gave its price, for a book that keeps that as an extra field. */
  priceAsExtra?: [name: string, text: string];
  /** The authors as 0.1.0 read them, which may have misread them. */
  formerAuthors: string[] | undefined;
  /** All that it says of the book, in a form that a new field does not change. */
  content: unknown[];
  copies: IncomingCopy[];
  /** Set if 0.1.0 read no barcode in it, and so gave its copies new ones. */
  hadNoBarcodes?: boolean;
  unfit?: Unfit[];
  /** The row itself, if it has no title and only lends a copy: that may yet be refused. */
  loanCells: string[] | undefined;
  /** From a file of refused rows, so it is none of the copies that came in the first time. */
  isMended: boolean;
  warnings: Message[];
}

export interface Failure {
  ok: false;
  line: number;
  problem: Message;
  /** The row as the file has it, for mending; one cell, where the file has no columns. */
  cells: string[];
}

export type Entry = BookRecord | Failure;

/** Why a column goes where it does. From `private` on, why it fills no field. */
// prettier-ignore
export type Reason =
  | 'choice' | 'remembered' | 'ownField' | 'program' | 'heading' | 'content'
  | 'private' | 'unknown' | 'noField' | 'second' | 'contradicted' | 'rowNumber' | 'noExtra'
  | 'otherCurrency' | 'noCurrency';

/** What someone chose for a file with this first row. The mapping is by a column's number. */
export interface Remembered {
  hasHeader?: boolean;
  mapping: Record<string, Target>;
}

interface MappedSheet extends Omit<Sheet, 'batches'> {
  columns: Column[];
  /** The own fields that a column can go to. */
  ownFields: OwnField[];
  /** The program that wrote it, unless the format says so. */
  program: string | undefined;
  /** Its header, or else its first book. */
  firstRow: string[];
  /** What was not guessed, and is worth remembering. */
  choices: Remembered | null;
}

export interface Column {
  name: string;
  target: Target;
  reason: Reason;
  examples: string[];
}

/** How many books the page shows before an import. */
export const PREVIEW_ROWS = 10;

/** The seam between the readers and the import. */
export interface BookFile {
  format: Format;
  notes: Message[];
  /** Null unless the file is a spreadsheet. */
  sheet: MappedSheet | null;
  /** Of MARC: the one that it is read in, and those to offer. */
  encoding?: { name: string; choices: string[] };
  /** The library's, in which its prices are read. */
  currency?: Currency | null;
  /** One entry for each row or record, some hundreds at a time. */
  batches(onProgress?: OnProgress): AsyncIterable<Entry[]>;
}

/** The `worksheet` that reads all of them, each as a place or as a tag. */
export const ALL_WORKSHEETS = { place: allWorksheets('Place'), tag: allWorksheets('Tags') };

/** Each overrules what is guessed. */
export interface ReadOptions {
  encoding?: string;
  worksheet?: string;
  hasHeader?: boolean;
  /** By a column's name, or by its number counted from 1. */
  mapping?: Record<string, Target>;
  /** It gives way to the other options. Null says that none is to be looked up. */
  remembered?: Remembered | null;
  /** False leaves out what fits no field. */
  keepExtra?: boolean;
  /** The library's, which take the columns that have their names. */
  ownFields?: OwnField[];
  ownKinds?: OwnKind[];
  /** Without one, a column of prices is an extra field. */
  currency?: Currency | null;
}
