import { test, type Page } from '@playwright/test';
import { LANGUAGES } from '../../dist/base/languages.js';
import { faultsOf } from '../checks/faults.js';
import { translate } from '../checks/translations.js';
import type { Library } from '../library.js';
import type { Scene, Tour } from './scene.js';
import { routeOf } from './tours.js';

/** To look at one language: the browser asks for it, and each scene's picture is a phone's. */
export const { SWEEP_LANGUAGE } = process.env;
const OTHER_LANGUAGES = SWEEP_LANGUAGE ? [] : LANGUAGES.filter((language) => language !== 'en');

export const getRoutes = ({ app }: Library) =>
  app.routeTable.filter(({ method }) => method === 'GET').map(({ url }) => url);

/** Every scene in every language. Axe finds the same in each, so it runs in English only. */
export async function sweep(page: Page, library: Library, tour: Tour) {
  await tour.prepare?.(library);
  await enter(page, library, tour.as);
  const faults: string[] = [];

  for (const scene of tour.scenes) {
    await test.step(scene.name, async () => {
      const path = typeof scene.path === 'string' ? scene.path : await scene.path(library);
      if (SWEEP_LANGUAGE) await page.setViewportSize({ width: 320, height: 720 });
      const found = await show(page, library, scene, path);
      await photograph(page, scene.name);
      const translations = await translate(page, OTHER_LANGUAGES, library.url + path, scene.form);
      found.push(...(await faultsOf(page, translations)));
      faults.push(...found.map((fault) => `${scene.name}: ${fault}`));
    });
  }
  return faults;
}

/** Starts a session with no form, so that a second step is not asked for. */
async function enter(page: Page, library: Library, who: Tour['as']) {
  await page.goto('./language');
  if (!who) return;
  const user = await (typeof who === 'string'
    ? library.addUser(who, who)
    : library.users.byScreenName(who.screenName));
  const browser = { rememberMe: false, userAgent: 'Android Firefox/140', address: '127.0.0.1' };
  const { token } = await library.sessions.start(user, browser);
  const name = `dustjacket-session-${library.port}`;
  await page.context().addCookies([{ name, value: token, url: library.origin }]);
}

/** Gives the faults of a scene that turned out to be another page than was meant. */
async function show(page: Page, library: Library, scene: Scene, path: string) {
  const url = library.url + path;
  const answer = await (scene.form ? send(page, url, scene.form) : page.goto(url));

  const faults: string[] = [];
  if (answer!.status() !== scene.status) faults.push(`the status is ${answer!.status()}`);
  const routes = getRoutes(library);
  const reached = routeOf(page.url().slice(library.url.length), routes);
  const isAstray = scene.form
    ? reached === '/login' && path !== '/login'
    : reached !== routeOf(path, routes);
  if (isAstray) faults.push(`it led to ${reached}`);
  return faults;
}

async function send(page: Page, url: string, fields: Record<string, string>) {
  const answer = page.waitForResponse(
    (one) => one.request().isNavigationRequest() && !one.headers().location,
  );
  const loaded = page.waitForEvent('load');
  await page.evaluate(submitForm, { action: url, fields });
  await loaded;
  return answer;
}

/** Runs in the browser. */
function submitForm({ action, fields }: { action: string; fields: Record<string, string> }) {
  const enctype = 'file' in fields ? 'multipart/form-data' : 'application/x-www-form-urlencoded';
  const form = Object.assign(document.createElement('form'), { method: 'post', action, enctype });
  form.addEventListener('formdata', ({ formData }) => {
    for (const [name, value] of Object.entries(fields)) {
      formData.set(name, name === 'file' ? new File([value], 'list.csv') : value);
    }
  });
  document.body.appendChild(form).submit();
}

async function photograph(page: Page, name: string) {
  const fullPage = Boolean(SWEEP_LANGUAGE);
  const body = await page.screenshot({ type: 'jpeg', quality: 60, caret: 'initial', fullPage });
  await test.info().attach(name, { body, contentType: 'image/jpeg' });
}
