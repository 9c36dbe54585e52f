import { OPERATOR } from '../../dist/base/access.js';
import { test as base, expect, pageObject } from '../fixtures.js';
import { DeskPage } from '../pages/desk-page.js';
import { LanguagePage } from '../pages/language-page.js';

const test = base.extend<{ desk: DeskPage; reader: LanguagePage }>({
  desk: pageObject(DeskPage),
  reader: pageObject(LanguagePage),
});

const NAMES = [
  'Dustjacket',
  'ISBN',
  'EAN',
  'UPC',
  'ISSN',
  'CSV',
  'JPEG',
  'PNG',
  'WebP',
  'MiB',
  'Esc',
  'Alt',
  'Tab',
];

test('a book is added and lent in Chinese, with no English left on its pages', async ({
  library,
  signInAs,
  reader,
  desk,
}) => {
  test.slow();
  await library.preferences.update(OPERATOR, { name: '榆树街图书馆' });
  await library.addUser('小明', 'member', { fullName: '王小明', cardNumber: 'M000001' });
  await signInAs('librarian', '李老师');
  await reader.choose('简体中文');
  await library.preferences.update(OPERATOR, { language: 'zh' });
  expect(await reader.latinWordsBesides(NAMES)).toEqual([]);

  await reader.open('/books/new');
  expect(await reader.latinWordsBesides(NAMES)).toEqual([]);
  await reader.fill({ 书名: '红楼梦', 作者: '曹雪芹' });
  await reader.press('保存');
  await expect(reader.notice).toHaveText('已添加《红楼梦》。');
  expect(await reader.latinWordsBesides(NAMES)).toEqual([]);

  await reader.follow('借还台');
  await desk.scan('M000001', 'B000001');
  await expect(desk.headline).toHaveText('已借给王小明');
  await expect(desk.answer).toContainText(/\d{4}年\d+月\d+日应还/);
  expect(await reader.latinWordsBesides(NAMES)).toEqual([]);

  for (const path of ['/loans', '/books', '/books/1']) {
    await reader.open(path);
    await expect(reader.content).toContainText('红楼梦');
    expect(await reader.latinWordsBesides(NAMES)).toEqual([]);
  }
});

// Each title's parts as they must be drawn from the left, which is from its end.
const TITLES = [
  { title: '1948: שנה אחת!', drawn: ['!', 'אחת', 'שנה', '1948'] },
  { title: '1001 ليلة وليلة!', drawn: ['!', 'وليلة', '1001'] },
];

test(
  'Hebrew and Arabic titles read from the right, inside a page that reads from the left',
  { tag: '@root' },
  async ({ signInAs, reader }) => {
    test.slow();
    await signInAs('librarian');

    for (const { title, drawn } of TITLES) {
      await reader.open('/books/new');
      await reader.fill({ Title: title });
      await reader.press('Save');
      const notice = ['“', ...drawn, '”', 'is added'];
      expect(await reader.leftToRight(reader.notice, notice)).toEqual(notice);
      expect(await reader.leftToRight(reader.heading, drawn)).toEqual(drawn);
      const tab = [...drawn, 'Elm Street'];
      expect(await reader.leftToRight(await reader.tab(), tab)).toEqual(tab);

      await reader.follow('Edit');
      const heading = ['Edit', '“', ...drawn, '”'];
      expect(await reader.leftToRight(reader.heading, heading)).toEqual(heading);

      await reader.open('/books');
      expect(await reader.leftToRight(reader.entry(title), drawn)).toEqual(drawn);
    }
  },
);
