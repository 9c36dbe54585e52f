// A list is redrawn under the pointer, so the second half of a double click would press whatever
// has moved there. After a press, and again after its answer, the list takes no click for a moment.
const AFTER_CLICK = 500;
const AFTER_ANSWER = 300;

export function guardClicks(lists) {
  let restsUntil = 0;
  let isResting = false;
  let timer;

  function markButtons() {
    for (const button of lists.querySelectorAll('button')) {
      button.ariaDisabled = isResting ? 'true' : null;
    }
  }

  function rest(ms) {
    restsUntil = Math.max(restsUntil, performance.now() + ms);
    isResting = true;
    markButtons();
    clearTimeout(timer);
    timer = setTimeout(() => {
      isResting = false;
      markButtons();
    }, restsUntil - performance.now());
  }

  function onClick(event) {
    const control = event.target.closest('a, button, label, summary, [type=checkbox]');
    // A key makes a click too, with no count.
    if (!control || event.detail === 0) return;
    const isButton = control.matches('button');
    if (isResting || (isButton && event.detail > 1)) {
      event.preventDefault();
      event.stopPropagation();
    } else if (isButton) {
      rest(AFTER_CLICK);
    }
  }

  lists.addEventListener('click', onClick, { capture: true });
  return { markButtons, rest: () => rest(AFTER_ANSWER) };
}
