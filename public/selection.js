// A box that ticks every row on the page. On the list of books, ticks also go from page to page.
const onPage = document.querySelector('[data-tick-all]');

if (onPage) {
  const { form } = onPage;
  const boxes = [...form.querySelectorAll('[name=ids][type=checkbox]')];
  const tick = (isTicked) => [onPage, ...boxes].forEach((box) => (box.checked = isTicked));
  onPage.hidden = false;
  onPage.addEventListener('change', () => tick(onPage.checked));

  const { all, wereTicked, unticked } = form.elements;
  if (wereTicked) {
    // Tells the server that an empty box was emptied on purpose.
    wereTicked.value = 'on';
    all.addEventListener('change', () => tick(all.checked));
  }

  const ticks = () => {
    if (!all?.checked) return { ticked: new FormData(form).getAll('ids').join() };
    const empty = boxes.filter((box) => !box.checked).map((box) => box.value);
    return { all: 'true', unticked: [unticked.value, ...empty].filter(Boolean).join() };
  };

  if (form.querySelector('table.books')) {
    for (const link of document.querySelectorAll('.pager a, .letters a, table.books thead a')) {
      link.addEventListener('click', () => carry(link, ticks()));
    }
  }
}

function carry(link, ticks) {
  const url = new URL(link.href);
  for (const name of ['all', 'ticked', 'unticked']) {
    if (ticks[name]) url.searchParams.set(name, ticks[name]);
    else url.searchParams.delete(name);
  }
  link.href = url;
}
