import { readFileSync } from 'node:fs';
import { test as base, expect, pageObject } from '../fixtures.js';
import { OwnerPage } from '../pages/owner-page.js';

const test = base.extend({ ownerPage: pageObject(OwnerPage) });

// Saved by LibreOffice Writer with "Save as HTML", and not touched since.
const savedPage = readFileSync(new URL('../files/opening-hours.html', import.meta.url), 'utf8');
const shippedLayout = readFileSync(new URL('../../decorators/main.eta', import.meta.url), 'utf8');

test('the owner drops in a page from LibreOffice and a layout of their own, and sees both', async ({
  library,
  page,
  site,
}) => {
  await library.addClassics();
  await site.open('/books');

  library.dropFile(
    'pages/opening-hours.html',
    `${savedPage}<script>document.title = 'A script ran'</script>`,
  );
  library.dropFile(
    'decorators/main.eta',
    shippedLayout.replace('</footer>', '<p>Run by the parents’ club</p></footer>'),
  );
  await expect(async () => {
    await page.reload();
    await expect(site.text('Run by the parents’ club')).toBeVisible({ timeout: 100 });
    await expect(site.menu).toContainText('Opening hours', { timeout: 100 });
  }).toPass();

  await site.follow('Opening hours');
  await expect(page).toHaveTitle('Opening hours · Elm Street Library');
  await expect(site.content).toContainText('10–12, next to the café');
  await expect(site.text('Closed in August')).toHaveCSS('background-color', 'rgb(255, 255, 0)');
  await expect(site.text('Run by the parents’ club')).toBeVisible();
  await site.expectOneDocument();
});

const WORDS = '<h1>Rules</h1><p>Be <a href="more">kind</a>.</p>';
const PANEL =
  '<apply-decorator name="information_panel" title="Fines"><p>None</p></apply-decorator>';

test('a page that sets only some of its colours can be read in the dark', async ({
  library,
  ownerPage,
}) => {
  const pages = {
    saved: savedPage,
    text: `<style>h1, p { color: #000 }</style>${WORDS}${PANEL}`,
    ground: `<style>body { background: #fff }</style>${WORDS}`,
    old: `<body bgcolor="#ffffcc"><font color="navy">${WORDS}</font></body>`,
    sidebar: `${WORDS}<content tag="sidebar"><p style="color: black">Beside</p></content>`,
    plain: WORDS,
  };
  for (const [name, html] of Object.entries(pages)) {
    library.dropFile(`pages/${name}.html`, html);
    await ownerPage.open(`/pages/${name}`);
    await ownerPage.expectAccessible();
  }
});

test('a page’s styles apply to it, and not to the menu, the header or the footer', async ({
  library,
  page,
  ownerPage,
}) => {
  library.dropFile('pages/rules.html', WORDS);
  await ownerPage.open('/pages/rules');
  const before = await ownerPage.looksOfFrame();

  library.dropFile('pages/linked.css', '@import "imported.css"; a, p { padding: 9px !important }');
  library.dropFile('pages/imported.css', '* { font-style: italic }');
  const styles = `<link rel="stylesheet" href="linked.css">
    <style><!-- body { font-size: 30px; background: #fee } li, p { margin: 2em } --></style>`;
  library.dropFile('pages/rules.html', `<html><head>${styles}</head><body></div>${WORDS}`);
  await page.reload();

  expect(await ownerPage.looksOfFrame()).toEqual(before);
  const own = { 'font-size': '30px', 'font-style': 'italic', 'padding-top': '9px' };
  for (const [name, value] of Object.entries(own)) {
    await expect(ownerPage.text('kind')).toHaveCSS(name, value);
  }
});

test('a page can be printed, and its own scripts still do not run', async ({
  library,
  page,
  ownerPage,
}) => {
  library.dropFile('pages/hours.html', `${savedPage}<script>document.title = 'Ran'</script>`);
  await page.emulateMedia({ colorScheme: 'dark' });
  await ownerPage.open('/pages/hours');
  await ownerPage.follow('Printable version');
  expect(await ownerPage.print()).toBe(true);
  await expect(page).toHaveTitle('Hours · Elm Street Library');

  await ownerPage.open('/pages/hours');
  await page.emulateMedia({ media: 'print' });
  await expect(ownerPage.menu).toBeHidden();
  await expect(ownerPage.heading).toHaveCSS('color', 'rgb(43, 37, 32)');
});
