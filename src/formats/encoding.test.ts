import fc from 'fast-check';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { read, sampleFile } from '../../test/samples/read-sheet.js';
import { ENCODINGS, guessEncoding } from './encoding.js';

// Model-written: titles, and then authors.
const CZECH =
  'Příběh řeky|Těžké časy|Dům u moře|Žlutý měsíc|Léto v horách/Jiří Dvořák|Věra Černá|Tomáš Král';
const POLISH =
  'Pieśń o morzu|Mały książę|Śnieg w górach|Żółta łódź|Długa podróż/Łukasz Wąs|Józef Bąk|Ewa Król';
const GREEK =
  'Το σπίτι στη θάλασσα|Άνοιξη στο νησί|Ο μικρός κήπος|Νύχτα/Μαρία Παππά|Νίκος Δήμου|Άννα Ζήση';
const GERMAN =
  'Die Brücke|Größe und Fall|Das Mädchen am Meer|Frühling/Jörg Müller|Käthe Weiß|Uwe Schön';
const CATALOGUES = [
  ['windows-1250', CZECH],
  ['iso-8859-2', CZECH],
  ['windows-1250', POLISH],
  ['iso-8859-2', POLISH],
  [
    'windows-1250',
    'Az erdő őre|Tűz és víz|Első nyár|A hűség könyve/Szőke Győző|Kővári Éva|Szűcs Ernő',
  ],
  ['windows-1253', GREEK],
  ['iso-8859-7', GREEK],
  [
    'windows-1254',
    'Deniz kıyısında|Kış güneşi|Dağların ardı|Küçük ağaç/Ayşe Yılmaz|İsmail Doğan|Barış Işık',
  ],
  ['windows-1255', 'הבית ליד הים|סיפורי חורף|הגן הקטן|דרך ארוכה/דנה לוי|יוסף כהן|מיכל ברק'],
  [
    'windows-1256',
    'بيت على البحر|حكايات الشتاء|الحديقة الصغيرة|طريق طويل/ليلى حسن|أحمد سالم|مريم علي',
  ],
  [
    'windows-1257',
    'Namas prie jūros|Žiemos pasakėlės|Mažų vaikų sodas/Rūta Žukaitė|Kęstutis Šimkus|Eglė Butkutė',
  ],
  [
    'windows-1257',
    'Māja pie jūras|Ziemas stāsti|Mazais dārzs|Garš ceļš/Jānis Bērziņš|Līga Kalniņa|Māra Liepa',
  ],
  [
    'windows-1251',
    'Дом у моря|Зимние сказки|Маленький сад|Долгий путь/Анна Орлова|Иван Белов|Пётр Серов',
  ],
  ['euc-kr', '바다의 노래|겨울 이야기|작은 정원|먼 길/김하나|박두리|이민수'],
  ['big5', '海邊的圖書館|冬天的散步|小花園|漫長的路/林小美|陳大同|王志明'],
  ['gb18030', '海边的图书馆|冬天的散步|小花园|漫长的路/林小美|陈大同|王志明'],
  ['shift_jis', '海辺の図書館|冬のさんぽ|小さな庭|長い道/山田花子|佐藤一郎|鈴木みどり'],
  ['windows-1252', GERMAN],
  ['macintosh', GERMAN],
  ['cp850', GERMAN],
  [
    'windows-1252',
    'L’été à la mer|Le château|Une fenêtre|Père et fils/Hélène Roy|François Petit|Zoé Noël',
  ],
  [
    'windows-1252',
    'Ann’s Garden|The Café|Tides|Hills and Rivers/Bo Sørby|Zoë Lee|Ana Muñoz|Åsa Ek|Cy Dorn',
  ],
];

test.each(CATALOGUES)('a short catalogue in %s reads back: %s', async (encoding, words) => {
  const columns = words.split('/').map((list) => fc.constantFrom(...list.split('|')));
  const catalogues = fc.array(fc.tuple(...columns), { minLength: 4, maxLength: 12 });
  const readsBack = fc.asyncProperty(catalogues, async (rows) => {
    const text = ['Title;Author', ...rows.map((cells) => cells.join(';'))].join('\r\n');
    const sheet = await read(iconv.encode(text, encoding));
    expect(sheet.cells).toEqual(rows);
    expect(sheet.noted).toEqual(/\P{ASCII}/u.test(text) ? ['encoding'] : []);
  });
  await fc.assert(readsBack, { seed: 1, numRuns: 20, endOnFailure: true });
  expect(ENCODINGS).toContain(encoding);
});

test.each([
  ['cp1250.csv', ['Příběh řeky', 'Jiří Dvořák']],
  ['big5.csv', ['海邊的圖書館', '林小美']],
])('two rows are enough in %s', async (name, first) => {
  expect((await read(await sampleFile(name))).cells[0]).toEqual(first);
});

test.each(['Høeg', 'Brontë', 'Molière', 'Muñoz', 'Guðrún', 'São Paulo', '£5', 'Ann’s'])(
  'an English list with one %s stays Western',
  (word) => {
    expect(guessEncoding(iconv.encode(`Title,Author\nTides,${word}\n`, 'cp1252'))).toBe(
      'windows-1252',
    );
  },
);

test('the separators of a MARC record do not hide its code page', () => {
  const record = '00095nam\x1e10\x1faPříběh řeky\x1e1 \x1faDvořák, Jiří\x1e\x1d';
  expect(guessEncoding(iconv.encode(record, 'cp1250'))).toBe('windows-1250');
});
