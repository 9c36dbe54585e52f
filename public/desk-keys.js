// The desk's keys, and what it does when it is left alone.
const IDLE = 3 * 60 * 1000;

const desk = document.querySelector('.desk');
const field = document.querySelector('#scan');
const press = (shortcut) => desk.querySelector(`[aria-keyshortcuts="${shortcut}"]`)?.click();
let idleTimer;

document.querySelector('#desk-keys').hidden = false;

document.addEventListener('keydown', (event) => {
  const { key } = event;
  if (event.isComposing || event.ctrlKey || event.metaKey) return;

  if (event.altKey) {
    if (event.code !== 'KeyZ') return;
    event.preventDefault();
    press('Alt+Z');
  } else if (key === 'Escape') {
    if (field.value) field.value = '';
    else press('Escape');
  }
});

// Otherwise the next child's books would go to whoever was served last.
function restartIdleTimer() {
  clearTimeout(idleTimer);
  idleTimer = setTimeout(() => press('Escape'), IDLE);
}

for (const type of ['keydown', 'pointerdown', 'answered']) {
  desk.addEventListener(type, restartIdleTimer);
}
restartIdleTimer();
