import * as XLSX from '@e965/xlsx';
import { describe, expect, test } from 'vitest';
import { read, sampleFile } from '../../../test/samples/read-sheet.js';
import { odsOf, rowsOf, workbookOf, zipOf } from '../../../test/samples/workbooks.js';
import { rowName } from '../row-number.js';
import { allWorksheets } from '../sheet.js';

// LibreOffice saved one model-written workbook in each of these formats.
describe.each(['xlsx', 'xls', 'ods'])('a workbook saved as %s', (format) => {
  test('has its merged cells, two-line header, numbers and dates read', async () => {
    const sheet = await read(await sampleFile(`library.${format}`));
    expect(sheet).toMatchObject({ format, worksheets: ['Fiction', 'Poetry', 'About'] });
    expect(sheet.header.join('|')).toBe(
      'Title|Author First name|Author Last name|ISBN|Barcode|Bought',
    );
    expect(sheet.rows.map(({ line, cells }) => `${line}|${cells.join('|')}`)).toEqual([
      '4|Tides|Bo|Ek|9780306406157|00042|2001-03-12',
      '5|Hills  and\nRivers|Bo|Ek',
      '8|Příběh řeky|Jiří|Dvořák',
      '9|Echo|Echo|Echo',
      '10|Echo|Echo|Echo',
    ]);
    expect(sheet.warnings).toEqual([[8, 'sheets.row.formulaError']]);
    expect(sheet.noted).toEqual(['worksheet', 'alike', 'twoLineHeader', 'merged']);
  });

  test('has its worksheets read together', async () => {
    const worksheet = allWorksheets('Place');
    const sheet = await read(await sampleFile(`library.${format}`), { worksheet });
    const { line, cells } = sheet.rows.at(-1);
    expect(sheet.header.slice(-2)).toEqual(['Year', 'Place']);
    expect(cells).toEqual(['Poems', '', 'Lee', '', '', '', '1999', 'Poetry']);
    expect(rowName(line, sheet.worksheets)).toBe('2 (Poetry)');
    expect(sheet.notes.slice(0, 2)).toEqual([
      { key: 'sheets.note.together', values: { names: 'Fiction, Poetry' } },
      { key: 'sheets.note.unlike', values: { others: 'About' } },
    ]);
  });
});

test('an author who is merged down three rows wrote all three books', async () => {
  const { header, cells } = await read(await sampleFile('merged-author-cells.xlsx'));
  expect(cells.map((row) => row[header.indexOf('Author')])).toEqual([
    'Bo Ek',
    'Bo Ek',
    'Bo Ek',
    'Ann Lee',
  ]);
});

test('a book that is two rows high is one row', async () => {
  const Books = rowsOf('Title|Author', 'Tides|Bo', '|', 'Hills|');
  const { cells, notes } = await read(
    await workbookOf({ Books }, [], { Books: ['A2:A3', 'B2:B3'] }),
  );
  expect([cells, notes]).toEqual([[['Tides', 'Bo'], ['Hills']], []]);
});

test('worksheets may have different headings for one thing', async () => {
  const file = await workbookOf({
    A: rowsOf('Title|Author', 'Tides|Bo'),
    B: rowsOf('Writer|TITLE:', 'Cy|Hills'),
  });
  const meaningOf = (name) => (/author|writer/i.test(name) ? 'authors' : undefined);
  const { cells } = await read(file, { worksheet: allWorksheets('Tags'), meaningOf });
  expect(cells.map(String)).toEqual(['Tides,Bo,A', 'Hills,Cy,B']);
});

describe('what is only called xls', () => {
  test('an HTML table is read, with or without its end tags', async () => {
    const { format, cells } = await read(`<html><style>td { content: '<td>' }</style><table>
      <tr><th colspan=3>Our books<tr><th>Title<th>Author<th>Barcode
      <tr><td><b>El ni&ntilde;o</b> &lt;3</td><td rowspan="2">Bo
        Ek</td><td>007</td></tr>
      <tr><td>Hills<br>Rivers<td>1-2</table>`);
    expect(format).toBe('html');
    expect(cells).toEqual([
      ['El niño <3', 'Bo Ek', '007'],
      ['Hills\nRivers', 'Bo Ek', '1-2'],
    ]);
  });

  test('the XML of Excel 2003 is read', async () => {
    const data = (text) => `<Data ss:Type="String">${text}</Data>`;
    const { cells } = await read(`<?xml version="1.0"?>
      <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet"><Worksheet ss:Name="A"><Table>
      <Row><Cell>${data('Author')}</Cell><Cell>${data('Title')}</Cell></Row>
      <Row><Cell ss:MergeDown="1">${data('Bo')}</Cell><Cell>${data('007')}</Cell></Row>
      <Row><Cell ss:Index="2">${data('Été &amp; hiver')}</Cell></Row>
      </Table></Worksheet></Workbook>`);
    expect(cells.map(String)).toEqual(['Bo,007', 'Bo,Été & hiver']);
  });
});

function containerOf(stream) {
  const container = XLSX.CFB.utils.cfb_new();
  XLSX.CFB.utils.cfb_add(container, stream, Buffer.alloc(100));
  return XLSX.CFB.write(container, { type: 'buffer' });
}

function xlsRepeating(text, rows) {
  const sheet = XLSX.utils.aoa_to_sheet(Array(rows).fill(Array(200).fill(text)));
  const options = { type: 'buffer', bookType: 'xls', bookSST: true };
  return XLSX.write(XLSX.utils.book_new(sheet, 'Books'), options);
}

const odsRow = (rows, columns, text = 'x') =>
  `<table:table-row table:number-rows-repeated="${rows}">
    <table:table-cell table:number-columns-repeated="${columns}"><text:p>${text}</text:p></table:table-cell>
  </table:table-row>`;

test.each([
  ['sheets.password', 'an encrypted xlsx', () => containerOf('EncryptedPackage')],
  ['sheets.document', 'a Word file', () => containerOf('WordDocument')],
  [
    'sheets.damaged',
    'half an xls',
    async () => (await sampleFile('library.xls')).subarray(0, 2000),
  ],
  [
    'sheets.tooComplex',
    'an xls that repeats a long text',
    () => xlsRepeating('x'.repeat(4000), 100),
  ],
  ['sheets.tooComplex', 'an ods that repeats a row', () => odsOf(odsRow(1_000_000, 900))],
  [
    'sheets.tooComplex',
    'a merge that repeats a long text',
    () =>
      workbookOf(
        { A: rowsOf('Title|Author', `a|${'x'.repeat(100_000)}`, ...Array(100).fill('b')) },
        [],
        { A: ['B2:B999'] },
      ),
  ],
  ['sheets.tooManyColumns', 'an ods that repeats a cell', () => odsOf(odsRow(1, 999_999_999))],
  [
    'sheets.password',
    'an encrypted ods',
    () => zipOf({ 'content.xml': 'x', 'META-INF/manifest.xml': '<manifest:encryption-data/>' }),
  ],
])('%s refuses %s', async (key, _, make) => {
  await expect(read(await make())).rejects.toMatchObject({ key });
});
