import { failedMail } from '../../test/support/failed-mail.js';
import { fillLibrary } from './full-library.js';
import { refused, sent, shown, type Tour } from './scene.js';

export const LENDING_TOURS: Tour[] = [
  {
    name: 'the desk, loans and holds',
    as: 'admin',
    prepare: fillLibrary,
    scenes: [
      shown('The desk, serving someone', '/desk?borrower=1'),
      sent('The desk, with a warning', '/desk', { borrower: '1', scan: 'C3' }),
      sent('The desk, with an unknown code', '/desk', { scan: 'Z999' }),
      sent('The desk, with an unknown card', '/desk', { borrower: '1', scan: 'Z999' }),
      sent('The desk, with a choice of books', '/desk', { scan: 'the' }),
      sent('The desk, with a garbled code', '/desk', { scan: 'Bàààççç' }),
      shown('Lending by form', '/loans/new'),
      refused('A loan with a warning', '/loans', { barcode: 'C3', screenName: 'ben' }, 409),
      refused('A refused return', '/returns', { barcode: 'Z999' }),
      refused('A refused renewal', '/loans/2/renewals', {}, 409),
      refused('A refused hold', '/holds', { bookId: '1', screenName: 'nobody' }),
      shown('Loans', '/loans'),
      shown('One person’s loans', '/users/1/loans'),
      shown('Holds', '/holds'),
      shown('The lending rules', '/lending-rules'),
      refused('Refused lending rules', '/lending-rules', { holidays: 'Easter' }),
    ],
  },
  {
    name: 'labels, stock-takes, reports and reminders',
    as: 'admin',
    prepare: fillLibrary,
    scenes: [
      shown('Labels', '/labels'),
      refused('Refused labels', '/labels', { kind: 'spine', sheet: 'L7651', start: '70' }),
      shown('A sheet of labels', '/labels/sheets?kind=barcode&sheet=L7160&books=1,2,3'),
      shown('A sheet of spine labels', '/labels/sheets?kind=spine&sheet=L7651&books=1,2,3'),
      shown('Cards', '/cards'),
      refused('Refused cards', '/cards', { sheet: 'C32011', start: '70' }),
      shown('A sheet of cards', '/cards/sheets?sheet=C32011&ids=1,2'),
      shown('Stock-takes', '/stock-take'),
      shown('A stock-take', '/stock-take/1?scanned=C4'),
      refused('A code that is too long', '/stock-take/1/scans', { barcodes: '9'.repeat(99) }),
      shown('Finishing a stock-take', '/stock-take/1/finish'),
      shown('Reports', '/reports'),
      shown('Activity', '/activity'),
      shown('Reminders', '/reminders'),
      refused('Refused reminders', '/reminders/settings', { daysBefore: 'two' }),
      shown('Overdue slips', '/reminders/slips'),
    ],
  },
  {
    name: 'mail that was not delivered',
    as: 'librarian',
    hasMail: true,
    async prepare({ addUser, db, clock }) {
      const email = 'dorothea.brooke@parents.elm-street.example.org';
      await addUser('dot', 'member', { fullName: 'Dorothea Brooke', email });
      await db.insert('outbox', failedMail(email, clock.now()));
    },
    scenes: [shown('Reminders, with someone not reached', '/reminders')],
  },
];
