import { fold } from '../../base/text/fold.js';
import type { Field } from './fields.js';

// In English, German, French, Spanish, Italian, Dutch, Portuguese, Chinese and Japanese, with a few
// more. Where a file has several names of one field, the earliest here wins.
const NAMES: Record<Field, string> = {
  title: `title, book title, title of book, book name, name of book, item title, titles, titel,
    buchtitel, haupttitel, titre, titre du livre, título, título del libro, titolo, tytuł, název,
    название, 书名, 書名, 题名, 題名, 图书名称, 标题, タイトル, 제목, book, buch, livre, libro, name, 名称`,
  subtitle: `subtitle, untertitel, sous-titre, subtítulo, sottotitolo, ondertitel, 副标题, 副题名, 副題`,
  authors: `authors, author, author name, author names, book author, primary author, writer, writers,
    written by, creators, creator, by, autor, autoren, autorin, autor/in, verfasser, auteur, auteurs,
    autores, autore, autori, schrijver, författare, forfatter, автор, 作者, 著者, 著者名, 责任者, 저자`,
  authorFirstName: `author first name, author first, author forename, first name, forename, vorname,
    prénom, prénom auteur, voornaam`,
  authorLastName: `author last name, author last, author surname, last name, surname, nachname,
    nom auteur, apellido, apellidos, cognome, achternaam`,
  editor: `edited by, editors, herausgeber, hrsg, 编者, 編者, 엮은이`,
  translator: `translator, translators, translated by, übersetzer, traducteur, traductor, traduttore,
    tradutor, vertaler, переводчик, 译者, 譯者, 訳者, 옮긴이`,
  illustrator: `illustrator, illustrators, illustrated by, illustrateur, ilustrador, illustratore,
    художник, 绘者, 繪者, 그린이`,
  narrator: `narrator, narrators, narrated by, sprecher, narrateur, narrador`,
  contributor: `contributor, contributors, mitwirkende`,
  authorRoles: `author roles, author role`,
  authorsFiledAs: `authors filed as, author sort, author l-f`,
  publisher: `publisher, publishers, publisher name, published by, publishing house, press, verlag,
    éditeur, maison d’édition, editorial, editore, casa editrice, uitgever, uitgeverij, editora,
    förlag, wydawnictwo, издательство, 出版社, 出版者, 출판사`,
  year: `year, year published, publication year, year of publication, pub year, published year,
    publish year, published, publication date, date published, publish date, published date,
    pub date, date of publication, release date, release year, copyright year, copyright date,
    jahr, erscheinungsjahr, erscheinungsdatum, publikationsdatum, année, année de publication,
    date de publication, date de parution, parution, año, año de publicación, fecha de publicación,
    anno, jaar, rok, год, 出版年, 出版年份, 出版日期, 出版时间, 年份, 発行年, original publication year,
    first published, copyright, date`,
  edition: `edition, edition statement, auflage, edición, edizione, edição, editie, druk, издание,
    版本, 版次, 版`,
  isbn: `isbn, isbn 13, isbn 10, isbns, isbn number, isbn no, isbn nr, isbn code, isbn/uid, isbn/ean,
    isbn/issn, ean, ean 13, isbn号, 书号, 国际标准书号`,
  language: `language, languages, language code, lang, sprache, langue, idioma, lingua, taal, язык,
    语言, 语种, 言語`,
  pages: `pages, number of pages, page count, num pages, no of pages, seiten, seitenzahl,
    nombre de pages, páginas, pagine, pagina’s, 页数, 頁數, ページ数`,
  series: `series, series name, series title, serie, reihe, reeks, collana, серия, 丛书, 丛书名, 系列,
    シリーズ`,
  seriesNumber: `series number, series no, series #, series index, number in series, volume, vol,
    band, tome, tomo, volumen, deel, 卷, 卷号, 巻`,
  tags: `tags, tag, keywords, subjects, subject, genres, genre, categories, category, topics, topic,
    schlagworte, schlagwörter, stichworte, kategorie, thema, mots-clés, catégorie, sujet, thème,
    etiquetas, género, categoría, materia, genere, trefwoorden, жанр, 标签, 分类, 类别, 主题, ジャンル`,
  description: `description, summary, synopsis, abstract, blurb, beschreibung, zusammenfassung,
    inhalt, résumé, descripción, resumen, sinopsis, descrizione, beschrijving, descrição, описание,
    简介, 内容简介, 摘要, 内容紹介`,
  callNumber: `call number, call no, call #, shelf mark, class mark, signatur, cote, signatura,
    索书号, 請求記号, classification, dewey, dewey decimal, dewey number, ddc, 分类号`,
  copies: `copies, number of copies, no of copies, total copies, copy count, quantity, qty, anzahl,
    exemplare, exemplaires, nombre d’exemplaires, quantité, ejemplares, cantidad, copie, aantal,
    quantidade, 数量, 册数, 复本数, 冊数`,
  barcode: `barcode, barcodes, barcode number, item barcode, copy barcode, accession number,
    accession no, inventory number, mediennummer, inventarnummer, strichcode, code-barres,
    code-barre, numéro d’inventaire, código de barras, 条码, 条码号, 条形码, 登录号, バーコード`,
  copyCallNumber: `copy call number`,
  place: `place, location, physical location, shelf location, shelving location, shelf, room, branch,
    bookcase, standort, regal, emplacement, lieu de stockage, localisation, lieu, étagère,
    ubicación, estante, collocazione, locatie, localização, 位置, 馆藏地, 存放位置, 书架, 場所`,
  state: `state, copy state, copy status, item status, loan status, lending status, availability,
    ausleihstatus, disponibilité, 借阅状态`,
  borrower: `borrower, borrowed by, lent to, loaned to, on loan to, checked out to, checked out by,
    issued to, lending patron, ausgeliehen von, ausgeliehen an, verliehen an, entleiher, emprunteur,
    emprunté par, prêté à, prestado a, uitgeleend aan, 借阅人, 借书人`,
  lent: `lent, lent on, date lent, loan date, issue date, issued, checkout date, date out,
    ausgeliehen am, date de prêt, fecha de préstamo, 借阅日期`,
  due: `due, due date, date due, due back, due on, return by, lending end, fällig, fällig am,
    rückgabe am, rückgabe bis, à rendre le, date de retour, fecha de devolución, 应还日期, 返却期限`,
  sourceId: `book id, record id, id, record number, biblionumber`,
  stamp: `dustjacket version`,
};

/** Columns that name further authors, beside the main one. */
const MORE_AUTHORS =
  /^(?:(?:additional|other|second|secondary|co)authors?|(?:author|autor|auteur)\d)$/;

/** In French lists this is as often the publisher. */
const AMBIGUOUS = /^\s*édition/i;

const fieldsByName = new Map(
  Object.entries(NAMES).flatMap(([field, names]) =>
    names.split(',').map((name, rank) => [nameKey(name), { field: field as Field, rank }] as const),
  ),
);

export interface NameMatch {
  field: Field;
  /** The lower, the surer. */
  rank: number;
}

/** The field that a column's name stands for, whatever its case, accents and punctuation. */
export function matchName(name: string): NameMatch | undefined {
  if (name.length > 80 || AMBIGUOUS.test(name.normalize())) return undefined;
  const exact = fieldsByName.get(nameKey(name));
  if (exact) return exact;
  // "Title (required)", "Titel / Title"
  const first = fieldsByName.get(nameKey(name.split(/[(（/]/)[0] ?? ''));
  return first && { field: first.field, rank: first.rank + 100 };
}

export function namesMoreAuthors(name: string): boolean {
  return MORE_AUTHORS.test(nameKey(name));
}

export function nameKey(name: string): string {
  return fold(name).replace(/[^\p{L}\p{N}#]+/gu, '');
}
