import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

export function zipOf(files: Record<string, string>): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [name, text] of Object.entries(files)) zip.addBuffer(Buffer.from(text), name);
  zip.end();
  return buffer(zip.outputStream);
}

/** An xlsx file from the XML of its rows. Style 1 is a date, and style 2 has five digits. */
export function workbookOf(
  sheets: Record<string, string>,
  sharedStrings: string[] = [],
  merges: Record<string, string[]> = {},
) {
  const names = Object.keys(sheets);
  const relation = (type: string, target: string) =>
    `<Relationship Id="${target}" Type="relationships/${type}" Target="${target}.xml"/>`;
  const worksheets = names.map((name) => [
    `xl/${name}.xml`,
    `<worksheet><sheetData>${sheets[name]}</sheetData>${mergesOf(merges[name])}</worksheet>`,
  ]);
  return zipOf({
    '_rels/.rels': `<Relationships>${relation('officeDocument', '/xl/workbook')}</Relationships>`,
    'xl/workbook.xml': `<workbook>${names.map((name) => `<sheet name="${name}" r:id="${name}"/>`)}</workbook>`,
    'xl/_rels/workbook.xml.rels': `<Relationships>
      ${names.map((name) => relation('worksheet', name))}
      ${relation('sharedStrings', 'strings')} ${relation('styles', 'styles')}
    </Relationships>`,
    'xl/strings.xml': `<sst>${sharedStrings.map((xml) => `<si>${xml}</si>`)}</sst>`,
    'xl/styles.xml': `<styleSheet>
      <numFmt numFmtId="164" formatCode="00000"/>
      <cellXfs><xf numFmtId="0"/><xf numFmtId="14"/><xf numFmtId="164"/></cellXfs>
    </styleSheet>`,
    ...Object.fromEntries(worksheets),
  });
}

function mergesOf(ranges: string[] = []): string {
  return ranges.map((range) => `<mergeCell ref="${range}"/>`).join('');
}

/** The XML of an xlsx file's rows, from lines such as `Tides|Bo Ek`. */
export function rowsOf(...lines: string[]): string {
  const cell = (text: string) => `<c t="inlineStr"><is><t>${text}</t></is></c>`;
  return lines.map((line) => `<row>${line.split('|').map(cell).join('')}</row>`).join('');
}

/** An ods file of one worksheet, from the XML of its rows. */
export function odsOf(rows: string): Promise<Buffer> {
  return zipOf({
    mimetype: 'application/vnd.oasis.opendocument.spreadsheet',
    'content.xml': `<office:spreadsheet><table:table table:name="Books">${rows}</table:table></office:spreadsheet>`,
  });
}
