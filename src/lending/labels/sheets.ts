// Sheets of labels and cards as they are sold. All lengths are in millimetres.

const INCH = 25.4;

const PAPERS = {
  a4: { width: 210, height: 297 },
  letter: { width: 8.5 * INCH, height: 11 * INCH },
};

export interface LabelSheet {
  /** The Avery code, which other makers also quote on their packets. */
  code: string;
  paper: keyof typeof PAPERS;
  columns: number;
  rows: number;
  width: number;
  height: number;
  /** Between columns. Rows touch, and the whole is centred on the paper. */
  gap: number;
  /** Card to break apart, not stickers. */
  isCard?: boolean;
}

// prettier-ignore
export const SHEETS = [
  { code: 'L7160', paper: 'a4', columns: 3, rows: 7, width: 63.5, height: 38.1, gap: 2.54 },
  { code: 'L7159', paper: 'a4', columns: 3, rows: 8, width: 63.5, height: 33.9, gap: 2.54 },
  { code: 'L7651', paper: 'a4', columns: 5, rows: 13, width: 38.1, height: 21.2, gap: 2.54 },
  { code: 'C32011', paper: 'a4', columns: 2, rows: 5, width: 85, height: 54, gap: 10, isCard: true },
  { code: '5160', paper: 'letter', columns: 3, rows: 10, width: 2.625 * INCH, height: INCH, gap: 0.125 * INCH },
  { code: '5167', paper: 'letter', columns: 4, rows: 20, width: 1.75 * INCH, height: 0.5 * INCH, gap: 0.3 * INCH },
  { code: '5371', paper: 'letter', columns: 2, rows: 5, width: 3.5 * INCH, height: 2 * INCH, gap: 0, isCard: true },
] satisfies LabelSheet[] as LabelSheet[];

export type LabelKind = 'barcode' | 'spine' | 'card';

/** A member's card can also be a sticker, if that is large enough. */
export function sheetsFor(kind: LabelKind): LabelSheet[] {
  if (kind !== 'card') return SHEETS.filter(({ isCard }) => !isCard);
  return SHEETS.filter(({ height }) => height >= INCH);
}

export const labelsPerSheet = (sheet: LabelSheet): number => sheet.columns * sheet.rows;

/** The values of the message `labels.sheet`. Its lengths are in the unit that the packet has. */
export type SheetDescription = Pick<LabelSheet, 'code' | 'paper' | 'width' | 'height'> & {
  count: number;
};

export function describeSheet(sheet: LabelSheet): SheetDescription {
  const unit = sheet.paper === 'letter' ? INCH : 1;
  const { code, paper, width, height } = sheet;
  return { code, paper, count: labelsPerSheet(sheet), width: width / unit, height: height / unit };
}

/** The measures that labels.css lays a sheet out by. The security policy allows no inline style. */
export function stylesheetOf(sheet: LabelSheet, shift: { right: number; down: number }): string {
  const { columns, rows, width, height, gap } = sheet;
  const paper = PAPERS[sheet.paper];
  const mm = (length: number): string => `${Number(length.toFixed(3))}mm`;

  return `@page { size: ${mm(paper.width)} ${mm(paper.height)}; margin: 0; }
:root {
  --paper-width: ${mm(paper.width)};
  --paper-height: ${mm(paper.height)};
  --left: ${mm((paper.width - columns * width - (columns - 1) * gap) / 2 + shift.right)};
  --top: ${mm((paper.height - rows * height) / 2 + shift.down)};
  --columns: ${columns};
  --label-width: ${mm(width)};
  --label-height: ${mm(height)};
  --gap: ${mm(gap)};
}
`;
}
