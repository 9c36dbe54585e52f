// Pages are not stored, so Back fetches one afresh, and the browser puts what was typed over it.
// This puts back the hidden fields that belong with that text: the form's key, so that sending it
// again acts once, and what an edit saw, so that it cannot replace a later save unseen.
const SEEN = ['version', 'seen'];
const KEPT = ['formKey', ...SEEN];
const LAST_SENT = 'dustjacket.lastSent';

const postingForms = () => [...document.querySelectorAll('form[method="post" i]')];
const hidden = (form, name) => form.querySelector(`input[type="hidden"][name="${name}"]`);
const fieldsOf = (form) => form.querySelectorAll('input:not([type="hidden"]), textarea, select');

function idOf(form) {
  const action = form.getAttribute('action');
  const alike = postingForms().filter((other) => other.getAttribute('action') === action);
  return `${alike.indexOf(form)} ${action}`;
}

function store(forms) {
  history.replaceState({ ...history.state, forms }, '');
}

function remember(form) {
  if (!form || !hidden(form, 'formKey')) return;
  const names = hidden(form, 'seen') ? KEPT : ['formKey'];
  const values = Object.fromEntries(names.map((name) => [name, hidden(form, name)?.value]));
  const [id, forms] = [idOf(form), history.state?.forms];
  // Browsers limit how often the state is replaced.
  if (JSON.stringify(forms?.[id]) !== JSON.stringify(values)) store({ ...forms, [id]: values });
}

function putBack(form, names = KEPT) {
  const values = history.state?.forms?.[idOf(form)] ?? {};
  for (const name of names) {
    const input = hidden(form, name);
    if (input && values[name]) input.value = values[name];
  }
}

/** The storage throws where a browser is set to refuse it. */
function withStorage(use) {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}

/** The address to which this tab last sent a form, and the keys that went there in a row. */
const lastSent = () => withStorage((storage) => JSON.parse(storage.getItem(LAST_SENT)));

function noteSent(form, key) {
  const [last, action] = [lastSent(), form.getAttribute('action')];
  const keys = [...(last?.action === action ? last.keys : []), key];
  withStorage((storage) => storage.setItem(LAST_SENT, JSON.stringify({ action, keys })));
}

/**
 * "Tag", "Undo", back to "Tag": a form is meant anew once another was sent, which may have taken it
 * back. Only forms that add one record after another leave each other's work alone.
 */
function isSpent(form) {
  const last = lastSent();
  const isEditOrSignIn = hidden(form, 'seen') || form.querySelector('[type="password"]');
  const adds = fieldsOf(form).length > 0 && !isEditOrSignIn;
  const key = history.state?.forms?.[idOf(form)]?.formKey;
  return Boolean(last) && !(adds ? last.keys : last.keys.slice(-1)).includes(key);
}

function isTypedIn(field) {
  if (field.options) return field.selectedIndex > 0 && !field.selectedOptions[0].defaultSelected;
  if (['checkbox', 'radio'].includes(field.type)) return field.checked !== field.defaultChecked;
  return field.value !== field.defaultValue;
}

/** Most browsers drop what was typed on a reload, and the form then starts anew. */
function afterReload() {
  const typedIn = postingForms().filter((form) => [...fieldsOf(form)].some(isTypedIn));
  for (const form of typedIn) putBack(form);
  store({});
  typedIn.forEach(remember);
}

if (history.state?.forms) {
  const [{ type } = {}] = performance.getEntriesByType('navigation');
  if (type === 'back_forward') {
    for (const form of postingForms()) {
      if (!isSpent(form)) putBack(form);
      else if (fieldsOf(form).length > 0) putBack(form, SEEN);
    }
  } else {
    addEventListener('pageshow', afterReload, { once: true });
  }
}

document.addEventListener('input', ({ target }) => remember(target.form));
document.addEventListener('submit', ({ target: form }) => {
  remember(form);
  const key = hidden(form, 'formKey')?.value;
  if (key) noteSent(form, key);
});
