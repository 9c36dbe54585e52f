import { readPage } from '../support/page.js';
import { PASSWORD } from '../support/people.js';

type Fields = Record<string, string | number | File>;
export type User = ReturnType<typeof newUser>;
export type Answer = Awaited<ReturnType<User['get']>>;

/** One browser, which can send each request to another node. */
export function newUser(screenName: string) {
  const cookies = new Map<string, string>();
  let timesSignedOut = 0;

  async function send(url: string, options: RequestInit = {}) {
    const headers = { cookie: [...cookies].map((pair) => pair.join('=')).join('; ') };
    const response = await fetch(url, { ...options, headers, redirect: 'manual' });
    for (const cookie of response.headers.getSetCookie()) {
      const [name, value] = cookie.split(';')[0].split('=');
      cookies.set(name, value);
    }
    const body = await response.text();
    const location = response.headers.get('location') ?? '';
    const isSignedOut = location.startsWith('/login');
    if (isSignedOut) timesSignedOut += 1;
    // Being sent to sign in must not pass for the 303 of a saved form.
    return { status: isSignedOut ? 401 : response.status, location, body, ...readPage(body) };
  }

  function post(url: string, fields: Fields = {}) {
    const hasFile = Object.values(fields).some((value) => value instanceof File);
    const body = hasFile ? new FormData() : new URLSearchParams();
    for (const [name, value] of Object.entries(fields)) body.append(name, value as string);
    return send(url, { method: 'POST', body });
  }

  /** For steps that only prepare a check. Gives the id in the address that it leads to, if any. */
  async function save(url: string, fields: Fields = {}) {
    const answer = await post(url, fields);
    if (answer.status !== 303) throw new Error(`${url} gave ${answer.status}: ${answer.text()}`);
    return Number(/\d+/.exec(answer.location));
  }

  return {
    screenName,
    get: (url: string) => send(url),
    post,
    save,
    signIn: (site: string) => save(`${site}/login`, { screenName, password: PASSWORD }),
    timesSignedOut: () => timesSignedOut,
  };
}
