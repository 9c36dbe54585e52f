// Puts the shelves that a book leads on to in place of the link to them, as that comes near.
const link = document.querySelector('a[data-related]');

const observer = new IntersectionObserver(
  (entries) => {
    if (!entries.some((entry) => entry.isIntersecting)) return;
    observer.disconnect();
    // If this fails, the link stays.
    showShelves().catch(() => {});
  },
  { rootMargin: '600px' },
);
observer.observe(link);

async function showShelves() {
  // This header asks for the page without its layout.
  const answer = await fetch(link.href, { headers: { 'HX-Request': 'true' } });
  const page = new DOMParser().parseFromString(await answer.text(), 'text/html');
  const shelves = page.querySelector('.related');
  if (!shelves) return;
  const hadFocus = document.activeElement === link;
  link.parentElement.replaceWith(shelves);
  if (hadFocus) shelves.querySelector('a')?.focus();
}
