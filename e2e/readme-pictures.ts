// Retakes the README's pictures: npm run build && npx tsx e2e/readme-pictures.ts
import { chromium, type Page } from '@playwright/test';
import sharp from 'sharp';
import { OPERATOR } from '../dist/base/access.js';
import { SAMPLE_BOOKS } from '../dist/catalogue/books/samples.js';
import { findBrowser } from '../scripts/browser/find.js';
import { thisMachine } from '../scripts/browser/machine.js';
import { PASSWORD, startLibrary } from './library.js';

const DESKTOP = { viewport: { width: 1280, height: 720 } };
const PHONE = { viewport: { width: 390, height: 720 }, colorScheme: 'dark' } as const;

const library = await startLibrary({});
const browser = await chromium.launch({ executablePath: findBrowser(thisMachine) });

async function open(path: string, screen: object, screenName?: string): Promise<Page> {
  const page = await browser.newPage({ ...screen, baseURL: library.url });
  if (screenName) await page.request.post('/login', { form: { screenName, password: PASSWORD } });
  await page.goto(path, { waitUntil: 'networkidle' });
  return page;
}

async function save(name: string, page: Page): Promise<void> {
  const picture = sharp(await page.screenshot());
  await picture.png({ palette: true }).toFile(`docs/images/${name}.png`);
}

try {
  // Not every machine has fonts for the others.
  const inLatinScript = SAMPLE_BOOKS.filter(({ title }) => /^[A-Z]/.test(title));
  const books = await library.books.addMany(OPERATOR, inLatinScript);
  const ada = await library.addUser('ada', 'member', { fullName: 'Ada Okafor' });
  await library.addUser('maria', 'librarian');
  for (const copyId of [2, 3]) {
    await library.lending.loans.lend(OPERATOR, { copyId, userId: ada.id, override: [] });
  }

  await save('home', await open('/', DESKTOP));
  await save('phone', await open('/books/1', PHONE, 'ada'));

  const desk = await open(`/desk?borrower=${ada.id}`, DESKTOP, 'maria');
  await desk.keyboard.type(`${books[4].copies[0].barcode}\n`);
  await desk.getByRole('heading', { name: 'Lent to' }).waitFor();
  await save('desk', desk);
} finally {
  await browser.close();
  await library.stop();
}
