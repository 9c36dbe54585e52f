import type { BuiltInKind } from '../../../base/kinds.js';

/** Words that say no more than the kind does. */
// prettier-ignore
export const KIND_NAMES: Record<BuiltInKind, string> = {
  book: `book, books, bk, text, monograph, printed book, print, buch, bücher, livre, livres, libro, libros,
    livro, boek, bok, bog, kirja, książka, kniha, könyv, kitap, buku, teks, sách, книга, 图书, 圖書, 书, 本,
    図書, 도서, كتاب, texte imprimé`,
  audiobook: `audiobook, audiobooks, talking book, spoken word, hörbuch, hoerbuch, hörbücher, livre audio,
    livre lu, audiolibro, audiolivro, luisterboek, ljudbok, lydbog, lydbok, äänikirja, audiokniha,
    hangoskönyv, sesli kitap, аудиокнига, 有声书, 有聲書, オーディオブック, 오디오북`,
  film: `film, films, filme, movie, movies, video, videos, video recording, motion picture, vm,
    visual materials, spielfilm, película, películas, elokuva, фильм, 影片, 电影, 電影, 映画, 영화, فيلم`,
  music: `music, mu, musik, musique, música, muziek, musiikki, muzyka, hudba, zene, müzik, музыка, 音乐,
    音樂, 音楽, 음악, موسيقى`,
  game: `game, games, spiel, spiele, jeu, jeux, juego, juegos, gioco, giochi, jogo, spel, spil, spill, peli,
    gra, hra, játék, oyun, permainan, игра, 游戏, 遊戲, ゲーム, 게임, لعبة`,
  magazine: `magazine, magazines, periodical, periodicals, serial, serials, cr, continuing resources,
    zeitschrift, zeitschriften, magazin, revue, revues, périodique, revista, revistas, rivista,
    tijdschrift, tidskrift, tidsskrift, aikakauslehti, czasopismo, časopis, folyóirat, dergi, majalah,
    журнал, 期刊, 杂志, 雜誌, 雑誌, 잡지, مجلة`,
  equipment: `equipment, device, devices, gerät, geräte, ausrüstung, équipement, matériel, appareil, equipo,
    attrezzatura, equipamento, apparatuur, utrustning, sprzęt, peralatan, оборудование, 设备, 設備, 機器`,
};

/** Words that say more, such as the carrier, and so are also kept as an extra field. */
// prettier-ignore
export const KIND_FORMS: Record<BuiltInKind, string> = {
  book: `paperback, hardcover, hardback, softcover, mass market paperback, trade paperback, board book,
    library binding, unknown binding, spiral bound, leather bound, large print, ebook, kindle edition,
    nook, digital, paper, paper book, novel, picture book, comic, comics, graphic novel, manga, textbook, reference,
    ref, book section, thesis, report, manuscript, taschenbuch, gebunden, broschiert, bilderbuch, sachbuch,
    roman, broché, relié, poche, bd, bande dessinée, tapa dura, tapa blanda, 精装, 平装`,
  audiobook: `audio, cd audiobook, digital audiobook, audible, audible audio, audio cassette, mp3 cd, book on cd, daisy, playaway, podcast,
    hörspiel, tonie, tonies`,
  film: `dvd, dvds, blu ray, blu ray disc, dvd video, 4k uhd, vhs, vcd, laserdisc, videodisc, videocassette,
    tv broadcast, tv series, documentary`,
  music: 'vinyl, lp, music cd, schallplatte, musik cd, vinyle, vinilo',
  game: `board game, card game, video game, computer game, puzzle, jigsaw, brettspiel, kartenspiel,
    gesellschaftsspiel, konsolenspiel, jeu de société, jeu vidéo, juego de mesa, videojuego,
    gioco da tavolo, bordspel, 桌游`,
  magazine: 'journal, newspaper, newsletter, zeitung, periódico, jurnal, газета, 报纸',
  equipment: `laptop, tablet, e reader, camera, projector, headphones, charger, calculator, tool, realia,
    werkzeug, outil, herramienta`,
};

/** Music, unless the record has an ISBN, which makes it an audiobook. */
export const RECORDINGS = `cd, cds, audio cd, cd audio, compact disc, cassette, kassette, audio recording,
  sound recording`;

/** Headings that name the kind only if the values below do. */
export const VAGUE_HEADINGS = `type, format, form, media, medium, material, binding, category, typ, art,
  medien, einband, support, tipo, formato, soporte, soort, rodzaj, tür, jenis, тип, вид, 类型, 類型,
  载体, 種類, 種別, 유형`;
