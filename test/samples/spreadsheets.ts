// A known catalogue as someone might have typed it.
import { FIRST_HEADINGS } from '../../src/exchange/reading/words/first-headings.js';
import { LANGUAGES } from '../../src/exchange/reading/words/languages.js';
import { type KnownBook, type Language, type Person, pick, type Random } from './catalogues.js';

type Convention = (people: Person[]) => string;

const plain = ({ given, family }: Person) => `${given} ${family}`;
const filed = ({ given, family }: Person) => `${family}, ${given}`;
const joined = ({ given, family }: Person) => family + given;

export const CONVENTIONS: Record<string, Convention> = {
  semicolons: (people) => people.map(plain).join('; '),
  commas: (people) => people.map(plain).join(', '),
  ampersand: (people) => people.map(plain).join(' & '),
  and: (people) => people.map(plain).join(' and '),
  slashes: (people) => people.map(plain).join(' / '),
  filed: (people) => people.map(filed).join('; '),
  filedWithAnd: (people) => people.map(filed).join(' and '),
  filedWithCommas: (people) => people.map(filed).join(', '),
};

const OPTIONAL = ['publisher', 'year', 'isbn', 'pages', 'callNumber', 'place'] as const;
export type Written = keyof KnownBook;

// Basque, Welsh, Georgian and Esperanto, of which the import knows nothing; and what a form gives.
// prettier-ignore
const FOREIGN = [
  'Izenburua,Egilea,Argitaletxea,Urtea,Zenbakia,Orrialdeak,Sailkapena,Kokalekua,Barra-kodea,Aleak',
  'Teitl,Awdur,Cyhoeddwr,Blwyddyn,Rhif,Tudalennau,Dosbarth,Lleoliad,Cod bar,Copïau',
  'სათაური,ავტორი,გამომცემლობა,წელი,ნომერი,გვერდები,შიფრი,ადგილი,კოდი,რაოდენობა',
  'Libronomo,Verkinto,Eldonejo,Jaro,Numero,Paĝoj,Klaso,Loko,Strekkodo,Ekzempleroj',
  'Field1,Field2,Field3,Field4,Field5,Field6,Field7,Field8,Field9,Field10',
].map((names) => names.split(','));
const ORDER: Written[] = ['title', 'authors', ...OPTIONAL, 'barcode', 'copies'];

/** Columns that have no field. Their heading is never one that the import knows. */
const DECOYS: Record<string, (random: Random, row: number) => string> = {
  Zk: (_, row) => String(row + 1),
  Prezioa: (random) => (3 + random() * 30).toFixed(2),
  Noiz: (random) => `202${Math.floor(random() * 5)}-0${1 + Math.floor(random() * 9)}-14`,
  Oharrak: (random) => (random() < 0.15 ? pick(random, ['SECRET gift', 'SECRET, ask Gran']) : ''),
  Nork: (random) => (random() < 0.15 ? pick(random, ['Mary Secret', 'Tom Secret']) : ''),
};

export type Headings = 'known' | 'unknown' | 'none';

export function writeSpreadsheet(
  random: Random,
  books: KnownBook[],
  {
    language,
    headings,
    convention,
  }: { language: Language; headings: Headings; convention: string },
) {
  const isJoined = language === 'zh' || language === 'ko';
  const fields: Written[] = ['title', 'authors', ...OPTIONAL.filter(() => random() < 0.5)];
  fields.push(...pick<Written[]>(random, [[], ['barcode'], ['copies']]));
  const vocabulary = pick(random, Object.values(LANGUAGES));
  const foreign = pick(random, FOREIGN);

  const known = (field: Written) => (vocabulary[field] ?? FIRST_HEADINGS[field]).split(/,\s*/)[0];
  const names = isJoined
    ? (people: Person[]) => people.map(joined).join('、')
    : CONVENTIONS[convention];
  const columns = [
    ...fields.map((field) => ({
      heading: headings === 'known' ? known(field) : foreign[ORDER.indexOf(field)],
      cells: books.map((book) =>
        field === 'authors' ? names(book.authors) : String(book[field] ?? ''),
      ),
    })),
    ...Object.entries(DECOYS)
      .filter(() => random() < 0.3)
      .map(([heading, cell]) => ({ heading, cells: books.map((_, i) => cell(random, i)) })),
  ]
    .map((column) => ({ ...column, at: random() }))
    .sort((a, b) => a.at - b.at);

  const rows = books.map((_, i) => columns.map(({ cells }) => cells[i]));
  if (headings !== 'none') rows.unshift(columns.map(({ heading }) => heading));
  const separator = pick(random, [',', ';', '\t']);
  const quoted = (cell: string) => (cell.includes(separator) ? `"${cell}"` : cell);
  return {
    fields,
    text: rows.map((cells) => cells.map(quoted).join(separator)).join('\n'),
    nameOf: isJoined ? joined : plain,
  };
}
