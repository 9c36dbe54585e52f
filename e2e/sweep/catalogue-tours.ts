import { OPERATOR } from '../../dist/base/access.js';
import { addField, addThreeFields } from '../../test/support/own-fields.js';
import { addImports, fillLibrary, ISBN, LONG_TITLE, LONG_WORD } from './full-library.js';
import { refused, sent, shown, type Tour } from './scene.js';

const UNSENT_BOOK = { formKey: 'key.books', title: LONG_TITLE, description: `A\n${LONG_WORD}` };

const BULK_EDIT = '/books/selection/field/preview';
const SETTING = { ids: '1,2', field: 'field:1', value: 'Gold' };

export const CATALOGUE_TOURS: Tour[] = [
  {
    name: 'the catalogue, as a visitor sees it',
    async prepare(library) {
      library.dropFile('pages/hours.html', '<title>Opening hours</title><h1>Opening hours</h1>');
      await fillLibrary(library);
    },
    scenes: [
      shown('The home page', '/'),
      shown('The books as covers', '/books'),
      shown('The books as a table', '/books?view=table'),
      shown('A search that finds nothing', '/books?q=xylophone+zebra'),
      shown('An exact search with a slip', '/books?q=robinsen&exact=true'),
      shown('Near matches', '/books?q=robinsen+crusoe+zebra'),
      shown('A search that is too long', `/books?q=${'a+b+c+'.repeat(200)}`, 422),
      shown('A book', '/books/1'),
      shown('What to read next', '/books/1/related'),
      shown('A book with a right-to-left title', '/books/3'),
      shown('Every author of a search', '/filters/author?q=daniel&yearFrom=1700'),
      shown('Authors', '/authors'),
      shown('Series', '/series'),
      shown('Tags', '/tags'),
      shown('A page of the owner’s', '/pages/hours.html'),
      shown('A book that does not exist', '/books/999', 404),
      refused('Saving a book while signed out', '/books', UNSENT_BOOK, 401),
      shown('The choice of language', '/language'),
    ],
  },
  {
    name: 'the catalogue, as a librarian sees it',
    as: 'librarian',
    prepare: fillLibrary,
    scenes: [
      shown('The home page', '/'),
      shown('The list of books', '/books'),
      shown('A search, with its filters', '/books?q=daniel&tag=Adventure&filters=all'),
      shown('Near matches', '/books?q=robinsen+crusoe'),
      shown('A search for a barcode', '/books?q=C1'),
      shown('A book', '/books/1'),
      shown('A book that is lent and awaited', '/books/2'),
      shown('A book, for printing', '/books/1?printable=true'),
      shown('Renaming a tag', '/rename?kind=tag&from=Adventure'),
      shown('Tagging several books', '/books/selection?action=tag&ids=1,2'),
      refused('Tagging with no tag', '/books/selection', { action: 'tag', ids: '1,2' }),
      shown('Moving several books', '/books/selection?action=move&ids=1,2'),
      shown('Merging two books', '/books/selection?action=merge&ids=1,2'),
      shown('Deleting several books', '/books/selection?action=delete&ids=1,2'),
      shown('Books with ticks on another page', '/books?q=daniel&ticked=1,2,3'),
      shown('A book’s history', '/books/1/history'),
      shown('A deleted book’s history', '/books/4/history'),
      shown('Filling in, before it starts', '/gaps/new'),
      shown('Covers and details', '/gaps'),
      shown('Extra fields', '/fields'),
      shown('Deleted books', '/deleted'),
      shown('Editing a deleted book', '/books/4/edit', 404),
      // With a key, each language's post gets the first one's answer.
      sent('A notice with Undo', '/books/5/delete', { version: '1', formKey: 'key' }),
      shown('Changes to undo', '/changes'),
    ],
  },
  {
    name: 'adding and editing books',
    as: 'librarian',
    async prepare(library) {
      await fillLibrary(library);
      for (const code of [ISBN, '036000291452'])
        await library.lookup.scans.take(OPERATOR, code, null);
    },
    scenes: [
      shown('Adding a book', '/books/new'),
      refused('A refused book', '/books', { isbn: '12345', year: 'old' }),
      sent('An ISBN that the library has', '/books/look-up', { lookUp: ISBN }),
      refused('A second book', '/books', { title: 'A', isbn: ISBN, fromPage: 'yes' }, 409),
      shown('Editing a book', '/books/1/edit'),
      refused('A refused edit', '/books/1', { title: '', version: '2' }),
      refused('Two edits at once', '/books/1', { title: `${LONG_TITLE}!`, version: '1' }, 409),
      refused('Saving a deleted book', '/books/4', { title: 'Emma', seen: 'old' }, 409),
      shown('Deleting a book', '/books/1/delete'),
      refused('Deleting a book that is lent', '/books/1/delete', { version: '2' }, 409),
      shown('Adding a copy', '/books/1/copies/new'),
      refused('A barcode that is taken', '/books/1/copies', { barcode: 'C4' }),
      shown('Editing a copy', '/copies/2/edit'),
      refused('A refused copy', '/copies/2', { barcode: 'C4' }),
      refused('Two edits of a copy', '/copies/2', { state: 'lost', seen: 'old' }, 409),
      shown('Deleting a copy', '/copies/2/delete'),
      shown('Moving a copy', '/copies/2/move'),
      shown('Choosing the book for a copy', '/copies/2/move?q=C4'),
      refused('Moving a copy to a deleted book', '/copies/2/move', { bookId: '4' }),
      shown('Scanning a shelf', '/scan'),
      refused('An empty scan', '/scan'),
    ],
  },
  {
    name: 'the library’s own fields',
    as: 'librarian',
    async prepare(library) {
      await fillLibrary(library);
      await addThreeFields(library.ownFields);
      await addField(library.ownFields, LONG_WORD, { type: 'choice', choices: [LONG_TITLE] });
      const ownValues = { 1: 'Red', 2: LONG_WORD, 3: '4.5', 4: LONG_TITLE };
      await library.books.update(OPERATOR, 1, 2, { ownValues });
    },
    scenes: [
      shown('Fields', '/fields'),
      shown('Adding a field', '/fields/new'),
      refused('A refused field', '/fields', { type: 'choice' }),
      shown('Editing a field', '/fields/1/edit'),
      refused('Changing a field’s type', '/fields/2', { type: 'number', version: '1' }, 409),
      shown('Deleting a field', '/fields/4/delete'),
      shown('A book with own fields', '/books/1'),
      shown('Its form', '/books/1/edit'),
      shown('Choosing a field to set', '/books/selection?action=set&ids=1,2'),
      sent('Choosing its value', BULK_EDIT, SETTING),
      sent('What that replaces', BULK_EDIT, { ...SETTING, review: 'on' }),
      shown('Back to the choice of a field', `${BULK_EDIT}?ids=1,2`),
      shown('Back to its value', '/books/selection/field?ids=1,2&field=year'),
    ],
  },
  {
    name: 'more than books',
    as: 'admin',
    async prepare(library) {
      await library.kinds.add(OPERATOR, 'Story sack');
      const issue = { code: '0028-0836', seriesNumber: '12', subtitle: 'December 2026' };
      await library.books.addMany(OPERATOR, [
        { title: 'Nature', kind: 'magazine', ...issue, copies: Array(30).fill({}) },
        ...['audiobook', 'film', 'music', 'game', 'equipment', 'story-sack'].map((kind) => ({
          title: LONG_TITLE,
          kind,
        })),
      ]);
    },
    scenes: [
      shown('Each kind as a cover', '/books?view=grid&filters=all'),
      shown('Each kind in the table', '/books'),
      shown('A magazine with many copies', '/books/1'),
      shown('The next issue', '/books/1/next-issue'),
      sent('A code that the library has', '/books/look-up', { lookUp: '0028-0836', fromPage: 'y' }),
      shown('Kinds', '/kinds'),
      refused('A kind that exists', '/kinds', { name: 'Film' }),
      shown('Renaming a kind', '/kinds/story-sack/edit'),
      shown('Removing a kind', '/kinds/story-sack/delete'),
    ],
  },
  {
    name: 'import, export and places',
    as: 'librarian',
    async prepare(library) {
      await fillLibrary(library);
      await addImports(library);
    },
    scenes: [
      shown('Imports', '/import'),
      refused('An import with no file', '/import'),
      refused('Pasted rows that are empty', '/import/pasted'),
      shown('The preview of an import', '/import/2'),
      shown('The preview of MARC records', '/import/4'),
      shown('An import under way', '/import/3'),
      shown('The result of an import', '/import/1'),
      shown('Undoing an import', '/import/1/undo'),
      shown('Export', '/export'),
      shown('Places', '/places'),
      refused('A place with no name', '/places'),
      shown('Editing a place', '/places/1/edit'),
      refused('A refused place', '/places/1', { version: '1' }),
      shown('Deleting a place', '/places/1/delete'),
    ],
  },
];
