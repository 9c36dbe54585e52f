import { OPERATOR } from '../../src/base/access.js';
import { ISBNS } from '../peers/isbn-server.js';
import { picture } from '../samples/pictures.js';
import { submit } from '../support/forms.js';
import { lookupSite } from '../support/lookup-site.js';
import { addThreeFields } from '../support/own-fields.js';
import type { Scene, Scenes } from './scene.js';

/** A librarian, book 1 with copy 1 at place 1, and book 2 at place 2. */
const withBooks =
  (page: string, typed = {}, prepare?: (site) => Promise<unknown>) =>
  async (): Promise<Scene> => {
    const site = await lookupSite();
    await site.addBook('Emma', { copies: [{ barcode: 'X1', place: 'Hall' }] });
    await site.addBook('Kim', { copies: [{ barcode: 'X2', place: 'Attic' }] });
    await prepare?.(site);
    return { site, client: site.librarian, page, typed };
  };

const withKind = (page: string, typed: object) => async (): Promise<Scene> => {
  const site = await lookupSite();
  await site.kinds.add(OPERATOR, 'Jigsaw');
  await site.addBook('Cats', { kind: 'jigsaw' });
  return { site, client: await site.signedIn('admin'), page, typed };
};

const file = new File(['Title,Borrower\nDune,Zed'], 'books.csv');
const upload = ({ librarian }) => librarian.post('/import', { file });

async function importFile(site) {
  await upload(site);
  await site.exchange.uploads.start(OPERATOR, 1);
  await site.jobs.runDue();
}

const scanned = (isbn: string) => async (site) => {
  await site.librarian.post('/scan', { isbn });
  await site.jobs.runDue();
};

const withFields = ({ ownFields }) => addThreeFields(ownFields);
const BULK_EDIT = '/books/selection?action=set&ids=1,2';

export const CATALOGUE_FORMS: Scenes = {
  async '/books'() {
    const cover = new File([await picture().jpeg().toBuffer()], 'cover.jpg');
    return withBooks('/books/new', { title: 'Dune', cover })();
  },
  async '/books/samples'() {
    const site = await lookupSite();
    return { site, client: site.librarian, page: '/books' };
  },
  '/books/:id': withBooks('/books/1/edit', { title: 'Emma II' }),
  '/books/:id/delete': withBooks('/books/1/delete'),
  '/books/:id/undelete': withBooks('/deleted', {}, ({ books }) => books.remove(OPERATOR, 1, 1)),
  '/books/:id/restore': withBooks('/books/1/history', {}, ({ books }) =>
    books.update(OPERATOR, 1, 1, { year: 1815 }),
  ),
  '/books/selection': withBooks('/books/selection?action=merge&ids=1&ids=2'),
  '/books/:id/copies': withBooks('/books/1/copies/new'),
  '/copies/:id': withBooks('/copies/1/edit', { state: 'reference' }),
  '/copies/:id/delete': withBooks('/copies/1/delete'),
  '/fields/visibility': withBooks('/fields', {}, ({ addBook }) =>
    addBook('Dune', { extra: { Donor: 'Ann' } }),
  ),
  '/fields/promotion': withBooks('/fields', {}, ({ addBook }) =>
    addBook('Dune', { extra: { Donor: 'Ann' } }),
  ),
  '/fields': withBooks('/fields/new', { name: 'Donor' }),
  '/fields/:id': withBooks('/fields/1/edit', { name: 'Band' }, withFields),
  '/fields/:id/delete': withBooks('/fields/1/delete', {}, withFields),
  '/books/selection/field/preview': async () => ({
    ...(await withBooks(BULK_EDIT)()),
    hasNoEffect: true,
  }),
  async '/books/selection/field'() {
    const scene = await withBooks(BULK_EDIT)();
    const typed = { ids: '1,2', field: 'year', value: '1900', review: 'on' };
    return { ...scene, page: await scene.client.post('/books/selection/field/preview', typed) };
  },
  '/changes/:id/undo': withBooks('/changes', {}, ({ deletion }) => deletion.ofCopy(OPERATOR, 1)),
  '/copies/:id/move': withBooks('/copies/1/move?q=kim'),
  '/kinds': withKind('/kinds', { name: 'Globe' }),
  '/kinds/:key': withKind('/kinds/jigsaw/edit', { name: 'Puzzle' }),
  '/kinds/:key/delete': withKind('/kinds/jigsaw/delete', { to: 'game' }),
  '/places': withBooks('/places', { name: 'Porch' }),
  '/places/:id': withBooks('/places/1/edit', { name: 'Porch' }),
  '/places/:id/delete': withBooks('/places/1/delete', { moveTo: 2 }),

  '/rename': withBooks('/rename?kind=tag&from=Sea', { to: 'Ocean' }, (site) =>
    site.addBook('Tides', { tags: ['Sea'] }),
  ),
  '/import': withBooks('/import', { file }),
  '/import/pasted': withBooks('/import', { rows: 'Title\tAuthor\nDune\tFrank Herbert' }),
  '/import/:id': withBooks('/import/1', {}, upload),
  '/import/:id/delete': withBooks('/import/1', {}, upload),
  '/import/:id/loans': withBooks('/import/1', {}, async (site) => {
    await importFile(site);
    await site.addUser('zed');
  }),
  '/import/:id/borrowers': withBooks('/import/1', {}, importFile),
  '/import/:id/undo': withBooks('/import/1/undo', {}, importFile),

  async '/books/look-up'() {
    const known = (site) => site.addBook('Tides', { isbn: ISBNS[0] });
    return { ...(await withBooks('/books/new', { lookUp: ISBNS[0] }, known)()), hasNoEffect: true };
  },
  async '/books/looked-up'() {
    const site = await lookupSite();
    const client = site.librarian;
    site.service.addEdition(ISBNS[0], 'Tides');
    const blank = await client.get('/books/new');
    const page = await submit(client, blank, '/books/look-up', { lookUp: ISBNS[0] });
    return { site, client, page };
  },
  '/gaps': withBooks('/gaps/new', {}, ({ addBook }) => addBook('Tides', { isbn: ISBNS[0] })),
  '/gaps/stop': withBooks('/gaps', {}, async ({ addBook, librarian }) => {
    await addBook('Tides', { isbn: ISBNS[0] });
    await librarian.post('/gaps');
  }),
  '/scan': withBooks('/scan', { isbn: ISBNS[0] }),
  '/scan/retries': withBooks('/scan', {}, scanned(ISBNS[0])),
  '/scan/:id/delete': withBooks('/scan', {}, scanned(ISBNS[0])),
  '/scan/:id/books': withBooks('/scan', {}, async (site) => {
    site.service.addEdition(ISBNS[0], 'Tides');
    await site.addBook('Tides', { authors: ['Ann Lee'] });
    await site.librarian.post('/scan', { isbn: ISBNS[0], fromPage: 'yes' });
    await site.jobs.runDue();
  }),
  '/scan/:id/copies': withBooks('/scan', {}, async (site) => {
    await site.addBook('Tides', { isbn: ISBNS[0] });
    await scanned(ISBNS[0])(site);
  }),
};
