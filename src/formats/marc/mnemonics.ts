// The names in braces by which MARCMaker and MarcEdit write what is not plain ASCII.
import { decodeHTMLStrict } from 'entities';
import { decodeMarc8 } from './marc8.js';

/** As MARC-8 bytes. The other names are those of HTML, such as {dollar} and {eacute}. */
// prettier-ignore
const BYTES = new Map(Object.entries({
  esc: 0x1b, joiner: 0x8d, nonjoin: 0x8e, softsign: 0xa7, mlprime: 0xa7, Ohorn: 0xac, Uhorn: 0xad,
  mlrhring: 0xae, alif: 0xae, mllhring: 0xb0, ayn: 0xb0, ostrok: 0xb2, Ostrok: 0xa2, hardsign: 0xb7,
  mlPrime: 0xb7, ohorn: 0xbc, uhorn: 0xbd, scriptl: 0xc1, phono: 0xc2, hooka: 0xe0, grave: 0xe1,
  acute: 0xe2, circ: 0xe3, tilde: 0xe4, macr: 0xe5, breve: 0xe6, dot: 0xe7, dota: 0xe7, uml: 0xe8,
  diaer: 0xe8, caron: 0xe9, ring: 0xea, llig: 0xeb, rlig: 0xec, rcommaa: 0xed, dblac: 0xee,
  candra: 0xef, cedil: 0xf0, ogon: 0xf1, hookr: 0xf1, dotb: 0xf2, dbldotb: 0xf3, ringb: 0xf4,
  dblunder: 0xf5, under: 0xf6, commab: 0xf7, hookl: 0xf7, rcedil: 0xf8, breveb: 0xf9,
  ldbltil: 0xfa, rdbltil: 0xfb, commaa: 0xfe, spcirc: 0x5e, spgrave: 0x60, sptilde: 0x7e,
  spundscr: 0x5f,
}));

const asReferences = (text: string) =>
  text.replace(/./gsu, (one) => `&#x${(one.codePointAt(0) ?? 0).toString(16).padStart(4, '0')};`);

/** A name that is not known stays as it is written. */
export function withoutMnemonics(text: string): string {
  if (!text.includes('{') && !text.includes('&#x')) return text;
  const raw = text
    .replace(/[^\0-\x7f]+/g, asReferences)
    .replace(/\{([\w+]{2,12})\}/g, (whole, name: string) => marc8Of(name) ?? whole);
  return decodeMarc8(Buffer.from(raw, 'latin1'));
}

function marc8Of(name: string): string | undefined {
  const byte = /^[\dA-F]{2}$/.test(name) ? parseInt(name, 16) : BYTES.get(name);
  if (byte !== undefined) return String.fromCharCode(byte);
  if (/^U\+[\dA-F]{4,5}$/i.test(name)) return `&#x${name.slice(2)};`;
  const letter = decodeHTMLStrict(`&${name};`);
  if (letter === `&${name};`) return undefined;
  // After an escape, such as {esc}{dollar}1, ASCII must be the byte itself.
  return letter.replace(/[^\0-\x7f]+/g, asReferences);
}
