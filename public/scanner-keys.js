// A scanner is a keyboard, and types wherever the focus happens to be. This brings it to the field.
const SCANNER_PACE = 80;
// The last two begin an accent, or an input method's word.
const CHARACTER = /^(?:.|Dead|Process)$/u;
const LIKE_A_CODE = /^(?=.*[^a-z])\S{5,}$/i;
const TAKES_TEXT = 'textarea, input:not([type=checkbox], [type=radio])';

export function catchScans(field) {
  // The keys that came faster than a hand types, and what their field held before them.
  let burst = { at: -Infinity };

  document.addEventListener('keydown', (event) => {
    const { key, target, timeStamp: at } = event;
    const isShortcut = event.metaKey || event.ctrlKey !== event.altKey;
    if (event.isComposing || isShortcut || !key) return;
    const isQuick = at - burst.at <= SCANNER_PACE && !event.repeat;

    if (CHARACTER.test(key)) {
      if (key !== ' ' && !target.matches(TAKES_TEXT)) field.focus();
      const into = document.activeElement;
      if (!isQuick || burst.into !== into) burst = { into, before: into.value, text: '' };
      Object.assign(burst, { at, text: burst.text + key });
    } else if (key === 'Enter' && target.matches('[type=checkbox]')) {
      // It would press the button of the box's form.
      event.preventDefault();
    } else if (key === 'Enter' || (key === 'Tab' && !event.shiftKey)) {
      // Some scanners end with Tab.
      const isScanned = isQuick && burst.into === target;
      const isOurs = target === field && (key === 'Enter' || (isScanned && field.value));
      const isAstray = !isOurs && isScanned && LIKE_A_CODE.test(burst.text);
      if (isAstray) [target.value, field.value] = [burst.before, burst.text];
      burst = { at: -Infinity };
      if (!isOurs && !isAstray) return;
      event.preventDefault();
      field.form.requestSubmit();
    }
  });
}
