// The desk's use of the scanner: each answer is the whole page, of which some parts are shown.
import { startScanner } from './scanner.js';

const desk = document.querySelector('.desk');
const form = document.querySelector('#desk-form');

const { redraw } = startScanner({
  field: form.elements.scan,
  lists: desk,
  // The server also knows a double scan, but not one that waited here for longer than that lasts.
  accept: ({ isDouble }) => !isDouble,

  prepare({ fields }) {
    // The scan before this one may have been a card.
    for (const { name, value } of form.querySelectorAll('#desk-state input')) {
      fields.set(name, value);
    }
    fields.set('key', fields.get('formKey'));
  },

  show({ page, url }) {
    if (!page?.querySelector('.desk')) {
      // If this was a card, the books after it would go to the wrong person.
      form.elements.borrower.value = '';
      announce('refused');
      return 'stop';
    }
    for (const part of desk.querySelectorAll('[data-refreshed]')) {
      redraw(part, page.getElementById(part.id).childNodes);
    }
    document.querySelector('.notice')?.remove();
    history.replaceState(null, '', url);
    announce(desk.querySelector('.answer').dataset.tone);
    return 'shown';
  },
});

function announce(tone) {
  desk.dispatchEvent(new CustomEvent('answered', { detail: tone }));
}
