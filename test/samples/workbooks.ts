import { buffer } from 'node:stream/consumers';
import { ZipFile } from 'yazl';

export function zipOf(files: Record<string, string>): Promise<Buffer> {
  const zip = new ZipFile();
  for (const [name, text] of Object.entries(files)) zip.addBuffer(Buffer.from(text), name);
  zip.end();
  return buffer(zip.outputStream);
}

/** An xlsx file from the XML of its rows. Style 1 is a date, and style 2 has five digits. */
export function workbookOf(sheets: Record<string, string>, sharedStrings: string[] = []) {
  const names = Object.keys(sheets);
  const relation = (type: string, target: string) =>
    `<Relationship Id="${target}" Type="relationships/${type}" Target="${target}.xml"/>`;
  const worksheets = names.map((name) => [
    `xl/${name}.xml`,
    `<worksheet><sheetData>${sheets[name]}</sheetData></worksheet>`,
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
