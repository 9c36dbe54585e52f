import { formatRecord } from '../../src/formats/marc/iso2709.js';
import type { MarcRecord } from '../../src/formats/marc/record.js';

/** A leader that does not claim Unicode. */
export const OLD_LEADER = '00000nam  2200000 a 4500';

/** From lines such as "245 10$aTides /$cAnn Lee." */
export function recordOf(lines: string[], leader = '00000nam a2200000 a 4500'): MarcRecord {
  const fields = lines.map((line) => {
    const [indicators, ...parts] = line.slice(4).split('$');
    return {
      tag: line.slice(0, 3),
      indicators,
      subfields: parts.map((part) => [part[0], part.slice(1)]),
    };
  });
  const control = new Map([
    ['001', '7'],
    ['008', `${'990101s1998'.padEnd(35)}jpn d`],
  ]);
  return { leader, control, fields };
}

/** A record in ISO 2709 for each title, whose characters stand for bytes. */
export function fileOfTitles(titles: string[], tag = '245'): Buffer {
  const records = titles.map((title) => recordOf([`${tag} 00$a${title}`], OLD_LEADER));
  return Buffer.from(records.map(formatRecord).join(''), 'latin1');
}

export function formatMrk({ leader, control, fields }: MarcRecord): string {
  const escaped = (text: string) =>
    text.replace(/[${}]/g, (mark) => ({ $: '{dollar}', '{': '{lcub}', '}': '{rcub}' })[mark]);
  const lines = [
    `=LDR  ${leader}`,
    ...[...control].map(([tag, text]) => `=${tag}  ${text.replaceAll(' ', '\\')}`),
    ...fields.map(({ tag, indicators, subfields }) => {
      const texts = subfields.map(([code, text]) => `$${code}${escaped(text)}`);
      return `=${tag}  ${indicators.replaceAll(' ', '\\')}${texts.join('')}`;
    }),
  ];
  return `${lines.join('\r\n')}\r\n\r\n`;
}
