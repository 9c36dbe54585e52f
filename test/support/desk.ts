import { SECOND } from '../../src/base/clock.js';
import { lendingSite } from './lending-library.js';

/** A librarian who works the desk's page as a browser without script would, or else a script. */
export async function atTheDesk(own: object = { fromPage: 'yes' }) {
  const site = await lendingSite();
  const { librarian } = site;
  let page = await librarian.get('/desk');

  async function send(fields) {
    const { borrower, returnedOn } = page.values();
    page = await librarian.follow(
      await librarian.post('/desk', { borrower, returnedOn, ...own, ...fields }),
    );
    return page.texts('.answer')[0];
  }

  function scan(text: string) {
    site.clock.advance(5 * SECOND);
    return send({ scan: text });
  }

  function press(words: string) {
    const form = page.body
      .split('<form')
      .find((html) => html.split('<button')[1]?.split('</button')[0].includes(words));
    const fields = {};
    for (const [, name, value] of form.split('</form')[0].matchAll(/name="(\w+)" value="(.*?)"/g)) {
      fields[name] = [...(fields[name] ?? []), value];
    }
    return send(fields);
  }

  return { ...site, send, scan, press };
}
