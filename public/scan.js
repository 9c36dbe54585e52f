// The shelf scan's use of the scanner. Look-ups end in the background, so the lists are polled.
import { parsePage, startScanner } from './scanner.js';

const lists = document.querySelector('#scans');
const status = document.querySelector('#last-scan');
const { isbn, place } = document.querySelector('#scan').elements;
let shown;
let timer;
let refreshes = 0;

const { redraw } = startScanner({
  field: isbn,
  lists,
  headers: { accept: 'application/json' },
  prepare: ({ fields, scan, isDouble }) => scan && fields.set('isDouble', isDouble),

  async show({ json, status: code }) {
    // Whoever was signed out can sign in again in another tab.
    if (!json?.text) return code < 500 ? 'again' : 'refused';
    if (status.textContent !== json.text) status.textContent = json.text;
    status.classList.toggle('field-error', json.isProblem);
    await refresh();
    return 'shown';
  },
});

// An ISBN behind the name of the place is a scan, however slowly it came.
place.addEventListener('keydown', ({ key }) => {
  const [, name, code] = /^(.*)(97[89]\d{10})$/.exec(place.value) ?? [];
  if (key === 'Enter' && code) [place.value, isbn.value] = [name, code];
});

function refreshIn(ms) {
  clearTimeout(timer);
  timer = setTimeout(refresh, ms);
}

async function refresh() {
  const mine = ++refreshes;
  const options = { redirect: 'manual', signal: AbortSignal.timeout(15_000) };
  const html = await fetch(lists.dataset.source, options)
    .then((response) => (response.ok ? response.text() : undefined))
    .catch(() => undefined);
  if (mine !== refreshes) return;
  if (html === undefined) return refreshIn(5000);
  if (html !== shown) redraw(lists, parsePage(html).body.childNodes);
  shown = html;
  if (lists.querySelector('#waiting')) refreshIn(700);
}

if (lists.querySelector('#waiting')) refreshIn(700);
