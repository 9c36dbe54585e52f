// Made-up catalogues in several languages, from model-written lists of words.

export interface Person {
  given: string;
  family: string;
}

export interface KnownBook {
  title: string;
  authors: Person[];
  publisher: string;
  year: number;
  isbn: string | null;
  pages: number;
  callNumber: string;
  barcode: string;
  place: string;
  copies: number;
}

/** Gives a number from 0 up to 1. */
export type Random = () => number;

export function seeded(seed: number): Random {
  let state = Math.imul(seed + 1, 2654435761);
  return () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 2246822519) >>> 0) / 2 ** 32;
  };
}

export const pick = <T>(random: Random, items: T[]): T =>
  items[Math.floor(random() * items.length)];

// Each list is split at its commas. In a title, "1" and "2" stand for nouns.
// prettier-ignore
const WORDS = {
  en: {
    given: 'Ann,Tom,Priya,Colm,Margaret,Wendell,Ngozi,Harriet,David,Tobias,Sue,J. R.',
    family: 'Lee,Marsh,Okafor,Whitlock,Stone,Brennan,Hart,Nakamura,Fox,Abbott,Quill,Young',
    nouns: 'Harbour,Winter,Lantern,Garden,River,Silence,Orchard,Thief,Glass,Island,Fox,Letters',
    titles: 'The 1,1 2,The 1 of the 2,1,A 1 for 2,1 and 2,Beyond the 1,Last 1',
    publishers: 'Gull Press,Heron,Lantern Books,Marsh & Sons,Penguin,Northlight',
    places: 'Hall,Room 4,Top shelf,Vestry',
  },
  de: {
    given: 'Jutta,Uwe,Hans,Frauke,Katrin,Jörg,Monika,Malte,Ilse,Stefan',
    family: 'Möller,Brandt,Krüger,Lindner,Vogel,Schäfer,Winter,Haas,Oberle,Seidel',
    nouns: 'Hafen,Winter,Garten,Fluss,Schatten,Sommer,Drache,Wald,Turm,Räuber,Mond',
    titles: 'Der 1,1 und 2,Der 1 im 2,1,Mein kleiner 1,Hinter dem 1,Kein 1 ohne 2',
    publishers: 'Möwe Verlag,Carlsen,Edition Nord,Kranich,Beltz',
    places: 'Regal 1,Regal 2,Flur,Leseecke',
  },
  es: {
    given: 'Ana,Luis,Inés,Rocío,Carlos,Íñigo,Pilar,Jorge,Nuria,Mateo',
    family: 'Ruiz,Soto,Ortega,Muñoz,Vidal,Ferrer,Campos,Ibáñez,Luna,Prieto',
    nouns: 'puerto,invierno,jardín,río,silencio,verano,dragón,bosque,viento,ladrón,mar',
    titles: 'El 1,El 1 y el 2,Cartas del 1,Un 1 sin 2,Más allá del 1,Memorias del 1',
    publishers: 'Editorial Gaviota,Anaya,Sol y Luna,Ediciones Norte,Almendro',
    places: 'Sala 1,Estante A,Pasillo,Aula 3',
  },
  pl: {
    given: 'Zofia,Piotr,Halina,Wojciech,Anna,Bogdan,Jerzy,Kinga,Tadeusz,Ewa',
    family: 'Nowak,Wrona,Kowalczyk,Zając,Lis,Mazur,Sikora,Wójcik,Bąk,Król',
    nouns: 'port,zima,ogród,rzeka,cisza,lato,smok,las,wiatr,złodziej,morze',
    titles: 'Mój 1,Ostatni 1,Tylko 1 i 2,Stary 1,Gdzie jest 1,Biały 1',
    publishers: 'Wydawnictwo Mewa,Znak,Czapla,Wydawnictwo Północ',
    places: 'Półka 1,Półka 2,Regał A,Korytarz',
  },
  ru: {
    given: 'Анна,Пётр,Галина,Тимур,Ольга,Семён,Иван,Зоя,Аркадий,Нина',
    family: 'Орлов,Белых,Соколов,Ткач,Зимин,Гусев,Черных,Мороз,Лебедев,Ким',
    nouns: 'порт,сад,ветер,лес,дракон,остров,берег,вор,город,снег,маяк',
    titles: 'Старый 1,Мой 1,Последний 1,Только 1 и 2,Белый 1,Где мой 1',
    publishers: 'Издательство Чайка,Эксмо,Север,Азбука',
    places: 'Полка 1,Шкаф 2,Зал,Коридор',
  },
  id: {
    given: 'Sri,Budi,Wulan,Eko,Dewi,Bayu,Ratna,Agus,Intan,Joko',
    family: 'Wati,Santoso,Lestari,Nugroho,Siregar,Utami,Halim,Pratama,Wijaya,Kusuma',
    nouns: 'Laut,Bukit,Hujan,Senja,Kebun,Sungai,Pulau,Angin,Bulan,Rumah,Lagu',
    titles: '1 2,1 dan 2,1 di 2,1,Kisah 1 yang Hilang,Surat untuk 1',
    publishers: 'Pustaka Camar,Gramedia,Bangau,Penerbit Utara',
    places: 'Rak 1,Rak 2,Ruang Baca,Aula',
  },
  zh: {
    given: '小美,建国,文,雨桐,志强,静,海燕,子涵',
    family: '林,王,陈,赵,欧,黄,周,苗',
    nouns: '海,冬天,花园,河流,月亮,森林,灯塔,小岛,风,故乡,石头',
    titles: '1的2,1与2,1,最后的1,我的1,1之歌',
    publishers: '海鸥出版社,北方文艺出版社,青山书局,白鹭文化',
    places: '一号书架,二号书架,阅览室,走廊',
  },
  ko: {
    given: '하나,두리,민준,서연,지우,영호,수진,태양',
    family: '김,박,이,최,정,한,오,선',
    nouns: '바다,겨울,정원,강,달,숲,등대,섬,바람,고향,편지',
    titles: '1의 2,1 그리고 2,마지막 1,나의 1,1,푸른 1 이야기',
    publishers: '갈매기출판사,푸른숲,북쪽북스,백로사',
    places: '1번 서가,2번 서가,열람실,복도',
  },
};

export type Language = keyof typeof WORDS;
export const CATALOGUE_LANGUAGES = Object.keys(WORDS) as Language[];

export function makeCatalogue(random: Random, language: Language, size: number): KnownBook[] {
  const word = (list: keyof typeof WORDS.en) => pick(random, WORDS[language][list].split(','));
  const between = (least: number, most: number) =>
    least + Math.floor(random() * (most - least + 1));
  const person = () => ({ given: word('given'), family: word('family') });
  const prefix = pick(random, ['B', '000', 'LIB-', '3100']);

  return Array.from({ length: size }, (_, i) => {
    const [first, second] = [person(), person()];
    return {
      title: word('titles').replace(/[12]/g, () => word('nouns')),
      authors: random() < 0.15 && first.family !== second.family ? [first, second] : [first],
      publisher: word('publishers'),
      year: between(1950, 2024),
      isbn: random() < 0.85 ? isbnOf(`978${between(100_000_000, 999_999_999)}`) : null,
      pages: between(24, 640),
      callNumber: `${between(100, 999)}.${between(1, 9)} ${first.family.slice(0, 3).toUpperCase()}`,
      barcode: `${prefix}${1000 + i * 3 + between(0, 2)}`,
      place: word('places'),
      copies: random() < 0.75 ? 1 : between(2, 6),
    };
  });
}

function isbnOf(stem: string): string {
  const sum = [...stem].reduce((total, digit, i) => total + Number(digit) * (i % 2 ? 3 : 1), 0);
  return `${stem}${(10 - (sum % 10)) % 10}`;
}
