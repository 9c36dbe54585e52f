// The stock-take's use of the scanner: each answer is the whole page, with the findings up to date.
import { startScanner } from './scanner.js';

const lastScan = document.getElementById('last-scan');
const findings = document.getElementById('findings');

const { redraw } = startScanner({
  field: document.getElementById('scanner').elements.barcodes,
  lists: findings,

  show({ page, status }) {
    if (status !== 200 || !page?.getElementById('findings')) return 'refused';
    // What a button did is told in the layout's notice.
    const told = page.querySelector('#last-scan > p') ?? page.querySelector('.notice');
    redraw(lastScan, told ? [told] : []);
    redraw(findings, page.getElementById('findings').childNodes);
    return 'shown';
  },
});
