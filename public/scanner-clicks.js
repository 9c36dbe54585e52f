// A list is redrawn under the pointer, so the second half of a double click would press whatever
// has moved there. After a press, and again after its answer, the list takes no click for a moment.
const AFTER_CLICK = 500;
const AFTER_ANSWER = 300;

export function guardClicks(lists) {
  let restsUntil = 0;
  let isResting = false;
  let timer;

  function markControls() {
    for (const control of lists.querySelectorAll('a, button')) {
      control.ariaDisabled = isResting ? 'true' : null;
    }
  }

  function rest(ms) {
    restsUntil = Math.max(restsUntil, performance.now() + ms);
    isResting = true;
    markControls();
    clearTimeout(timer);
    timer = setTimeout(() => {
      isResting = false;
      markControls();
    }, restsUntil - performance.now());
  }

  function onClick(event) {
    // A key makes a click too, with no count.
    if (event.detail === 0) return;
    const isButton = Boolean(event.target.closest('button'));
    const isSecond = event.detail > 1 && (isResting || isButton);
    if (isSecond || event.target.closest('[aria-disabled]')) {
      event.preventDefault();
      event.stopPropagation();
    } else if (isButton) {
      rest(AFTER_CLICK);
    }
  }

  lists.addEventListener('click', onClick, { capture: true });
  return { markControls, rest: () => rest(AFTER_ANSWER) };
}
