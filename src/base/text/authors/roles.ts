// How lists say what someone did for a book. The words are model-written.

export const CREDIT_ROLES = [
  'editor',
  'translator',
  'illustrator',
  'narrator',
  'contributor',
] as const;
export type CreditRole = (typeof CREDIT_ROLES)[number];
export type Role = CreditRole | 'author';

/** What is known of one of a book's `authors`, beyond the name as shown. */
export interface Credit {
  name: string;
  /** None for an author. */
  role?: CreditRole;
  /** Such as "García Márquez, Gabriel", where the source gives it. */
  filedAs?: string;
}

/** They stand after a name in brackets or behind a comma, or before it with a colon. */
const NOUNS: Record<Role, string> = {
  author: `author, authors, aut, writer, text, goodreads author, main author, autor, autorin, autora,
    autor/in, autoría, verfasser, verfasserin, verf, auteur, texte, texto, autore, autrice, автор, pengarang, penulis,
    مؤلف, تأليف`,
  editor: `editor, editors, ed, eds, edt, edited, compiler, comp, hrsg, hg, hgg, herausgeber,
    herausgeberin, herausgabe, edición, éd, éds, dir, coord, editora, editores, curatore, curatrice, org, red, ред, редактор, сост,
    éditeur scientifique, organizador, organizadora, penyunting, محرر, تحرير`,
  translator: `translator, translators, translation, translated, trans, transl, tr, trl, übers,
    übersetzer, übersetzerin, übersetzung, trad, traducteur, traductrice, traduction, traductor,
    traductora, traducción, traduttore, traduttrice, tradutor, tradução, vert, vertaler, övers, tłum, przekład,
    překlad, çev, пер, перевод, переводчик, penerjemah, مترجم, ترجمة`,
  illustrator: `illustrator, illustrators, illustrations, illustration, illustrated, ill, illus,
    illustr, artist, pictures, photographer, illustratorin, bilder, illustrateur, illustratrice,
    dessin, ilustrador, ilustradora, ilustración, ilustraciones, il, ilus, ilustr, illustratore, ил, илл, худож,
    ilustrator, художник, رسام, رسوم`,
  narrator: `narrator, narrators, narrated, reader, nrt, sprecher, sprecherin, lesung, narración, narrateur, narrador,
    narradora, narratore, narratrice, narator, чтец, راوٍ, راو`,
  contributor: `contributor, contributors, contrib, ctb, foreword, introduction, intro, preface,
    afterword, adapter, adaptation, mitwirkende, mitwirkender, vorwort, nachwort, bearb, préface,
    mitarbeit, prólogo, colaboración, colaborador, colaboradora, collaboratore, collaboratrice, kontributor, contributeur, مساهم`,
};

/** They stand before a name. */
const PHRASES: Record<Role, string> = {
  author: `by, written by, story by, text by, words by, written and illustrated by`,
  editor: `edited by, ed. by, compiled by, selected by, herausgegeben von, hrsg. von, hrsg. v., hg. von,
    hrsg., édité par, sous la direction de, edición de, editado por, a cura di, под ред.`,
  translator: `translated by, translation by, trans. by, transl. by, tr. by, übersetzt von, übers. von,
    traduit par, traduction de, trad. de, traducido por, traducción de, traduzione di, tradução de,
    vertaald door`,
  illustrator: `illustrated by, illustrations by, ill. by, illus. by, pictures by, art by,
    photographs by, illustriert von, ill. von, illustrationen von, mit bildern von, illustré par,
    illustrations de, ill. de, ilustrado por, ilustraciones de, illustrazioni di, ilustrações de`,
  narrator: `narrated by, read by, gelesen von, lu par, narrado por`,
  contributor: `foreword by, introduction by, with an introduction by, afterword by, adapted by,
    retold by, vorwort von, préface de, prólogo de`,
};

/** Chinese, Japanese and Korean put these after a name with a mere space. */
const SIGNS: Record<Role, string> = {
  author: '著, 作, 文, 原著, 编著, 編著, 著者, 作者, 지음, 글, 저, 지은이, 글쓴이, 저자, 글·그림',
  editor: '编, 編, 主编, 主編, 编者, 編者, 編集, 엮음, 엮은이, 편',
  translator: '译, 譯, 訳, 翻译, 翻譯, 翻訳, 译者, 譯者, 訳者, 옮김, 옮긴이, 역, 역자, 번역',
  illustrator: '绘, 繪, 絵, 画, 图, 圖, 绘者, 繪者, 插图, 插画, 그림, 그린이',
  narrator: '朗读, 朗读者, 朗讀, 朗読, 낭독, 낭독자',
  contributor: '监修, 監修, 其他贡献者, 감수, 기여자',
};

const keyOf = (word: string): string => word.toLowerCase().replace(/\.$/, '').trim();

function listed(lists: Record<Role, string>): [word: string, role: Role][] {
  return Object.entries(lists).flatMap(([role, words]) =>
    words.split(/,\s+/).map((word): [string, Role] => [word, role as Role]),
  );
}

const ROLES = new Map(
  [NOUNS, PHRASES, SIGNS].flatMap(listed).map(([word, role]) => [keyOf(word), role]),
);

/** The role that a word or phrase names, in any of the languages. */
export function roleNamed(word: string): Role | undefined {
  return ROLES.get(keyOf(word));
}

/** As alternatives of a regular expression, the longest first. */
function anyOf(lists: Record<Role, string>): string {
  const words = listed(lists).map(([word]) => word.replaceAll('.', '\\.'));
  return words.sort((a, b) => b.length - a.length).join('|');
}

export const ROLE_WORDS = { noun: anyOf(NOUNS), phrase: anyOf(PHRASES), sign: anyOf(SIGNS) };

const FIRST_WORDS = new Set([...ROLES.keys()].map((words) => keyOf(words.split(' ')[0] ?? '')));

/** A quick test, which spares most names the search for all these words. */
export function mayNameRole(text: string): boolean {
  if (/[([:\u2e80-\uffff]/.test(text)) return true;
  return text
    .toLowerCase()
    .split(/[ ,.]+/)
    .some((word) => FIRST_WORDS.has(word));
}
