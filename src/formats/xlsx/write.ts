import type { Readable } from 'node:stream';
import { ZipFile } from 'yazl';
import { TooLarge } from '../../base/errors.js';
import { guard, unguard } from '../formula-guard.js';
import type { Cell, Rows } from '../sheet.js';
import { streamOfText } from '../text-stream.js';
import { escapeXml } from '../xml.js';

export const XLSX_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet';

const MAX_ROWS = 1_048_576;
const PROLOGUE = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
const SCHEMAS = 'http://schemas.openxmlformats.org';
const MAIN = `${SCHEMAS}/spreadsheetml/2006/main`;
const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;
const PART_TYPE = 'application/vnd.openxmlformats-officedocument.spreadsheetml';
const STYLE = { text: 1, header: 2 };

const PARTS = {
  '[Content_Types].xml': `<Types xmlns="${SCHEMAS}/package/2006/content-types">
    <Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>
    <Default Extension="xml" ContentType="application/xml"/>
    <Override PartName="/xl/workbook.xml" ContentType="${PART_TYPE}.sheet.main+xml"/>
    <Override PartName="/xl/worksheets/sheet1.xml" ContentType="${PART_TYPE}.worksheet+xml"/>
    <Override PartName="/xl/styles.xml" ContentType="${PART_TYPE}.styles+xml"/>
  </Types>`,
  '_rels/.rels': `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">
    <Relationship Id="rId1" Type="${RELATIONS}/officeDocument" Target="xl/workbook.xml"/>
  </Relationships>`,
  'xl/workbook.xml': `<workbook xmlns="${MAIN}" xmlns:r="${RELATIONS}">
    <sheets><sheet name="Sheet1" sheetId="1" r:id="rId1"/></sheets>
  </workbook>`,
  'xl/_rels/workbook.xml.rels': `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">
    <Relationship Id="rId1" Type="${RELATIONS}/worksheet" Target="worksheets/sheet1.xml"/>
    <Relationship Id="rId2" Type="${RELATIONS}/styles" Target="styles.xml"/>
  </Relationships>`,
  // Number format 49 is "Text": such a cell stays text when someone edits it.
  'xl/styles.xml': `<styleSheet xmlns="${MAIN}">
    <fonts count="2">
      <font><sz val="11"/><name val="Calibri"/></font>
      <font><b/><sz val="11"/><name val="Calibri"/></font>
    </fonts>
    <fills count="2">
      <fill><patternFill patternType="none"/></fill>
      <fill><patternFill patternType="gray125"/></fill>
    </fills>
    <borders count="1"><border/></borders>
    <cellStyleXfs count="1"><xf numFmtId="0" fontId="0" fillId="0" borderId="0"/></cellStyleXfs>
    <cellXfs count="3">
      <xf numFmtId="0" fontId="0" xfId="0"/>
      <xf numFmtId="49" fontId="0" xfId="0" applyNumberFormat="1"/>
      <xf numFmtId="49" fontId="1" xfId="0" applyNumberFormat="1" applyFont="1"/>
    </cellXfs>
    <cellStyles count="1"><cellStyle name="Normal" xfId="0" builtinId="0"/></cellStyles>
  </styleSheet>`,
};

/** A workbook of one worksheet, whose header stays in view. It holds no formula. */
export function writeXlsx(header: string[], rows: Rows): Readable {
  const zip = new ZipFile();
  const output = zip.outputStream as Readable;
  for (const [name, xml] of Object.entries(PARTS)) zip.addBuffer(Buffer.from(PROLOGUE + xml), name);

  const worksheet = streamOfText(worksheetXml(header, rows));
  worksheet.on('error', (error) => output.destroy(error));
  output.on('close', () => worksheet.destroy());
  zip.addReadStream(worksheet, 'xl/worksheets/sheet1.xml');
  zip.end();
  return output;
}

async function* worksheetXml(header: string[], rows: Rows): AsyncGenerator<string> {
  yield `${PROLOGUE}<worksheet xmlns="${MAIN}">
    <sheetViews><sheetView workbookViewId="0">
      <pane ySplit="1" topLeftCell="A2" activePane="bottomLeft" state="frozen"/>
    </sheetView></sheetViews>
    <sheetFormatPr defaultColWidth="22" defaultRowHeight="15"/>
    <sheetData>${rowXml(header, 1, STYLE.header)}`;
  let line = 1;
  for await (const row of rows) {
    if (++line > MAX_ROWS) throw new TooLarge('sheets.tooManyRows', { limit: MAX_ROWS });
    yield rowXml(row, line, STYLE.text);
  }
  yield '</sheetData></worksheet>';
}

function rowXml(cells: Cell[], line: number, textStyle: number): string {
  const xml = cells.map((cell, column) => {
    if (cell === null || cell === '') return '';
    const reference = `${lettersOf(column)}${line}`;
    if (typeof cell === 'number') return `<c r="${reference}"><v>${cell}</v></c>`;
    const text = `<is><t xml:space="preserve">${textXml(cell)}</t></is>`;
    return `<c r="${reference}" s="${textStyle}" t="inlineStr">${text}</c>`;
  });
  return `<row r="${line}">${xml.join('')}</row>`;
}

function textXml(cell: string): string {
  // A text cell needs no guard, unless reading it back would take something off.
  const text = unguard(cell) === cell ? cell : guard(cell);
  return escapeXml(text.replace(/_(?=x[\da-f]{4}_)/gi, '_x005F_').replaceAll('\r', '_x000D_'));
}

function lettersOf(column: number): string {
  const last = String.fromCharCode(65 + (column % 26));
  return column < 26 ? last : lettersOf(Math.floor(column / 26) - 1) + last;
}
