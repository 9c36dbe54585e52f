// Moves the progress bar of an import or another long job, and shows the result when there is one.
const bar = document.querySelector('progress[data-source]');
const text = document.querySelector('#progress-text');

async function look() {
  try {
    const response = await fetch(bar.dataset.source, { redirect: 'manual' });
    const status = response.ok ? await response.json() : { isOver: response.status < 500 };
    if (status.isOver) return location.reload();
    bar.value = status.progress ?? bar.value;
    text.textContent = status.text ?? text.textContent;
  } catch {
    // The server may be restarting, and will then carry on.
  }
  setTimeout(look, 500);
}

look();
