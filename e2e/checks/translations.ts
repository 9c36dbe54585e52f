// Loading and painting a page again for each language would take most of the time. So the other
// languages' bodies are fetched, and each takes the place of the live one just to be measured.
import type { Page } from '@playwright/test';
import { findLayoutFaults } from './layout.js';

export type Translations = Awaited<ReturnType<typeof translate>>;

/** Asks again for what the page shows: the address, and the form that was sent to it, if any. */
export async function translate(page: Page, languages: string[], url: string, form?: object) {
  const check = await page.evaluateHandle(`({ findLayoutFaults: ${findLayoutFaults} })`);
  const documents = await page.evaluateHandle(fetchDocuments, { languages, url, form });
  return {
    layoutFaults: (only = languages) => documents.evaluate(measureEach, { check, only }),
  };
}

/** Runs in the browser. */
async function fetchDocuments({ languages, url, form }) {
  const fields = Object.entries<string>(form ?? {});
  const body = form?.file ? new FormData() : new URLSearchParams();
  for (const [name, value] of fields) {
    body.set(name, name === 'file' ? new File([value], 'list.csv') : value);
  }

  const documents = [];
  for (const language of languages) {
    const headers = { accept: 'text/html', 'accept-language': language };
    const answer = await fetch(url, { headers, ...(form && { method: 'POST', body }) });
    const parsed = new DOMParser().parseFromString(await answer.text(), 'text/html');
    const { lang, dir } = parsed.documentElement;
    if (!lang.startsWith(language)) throw new Error(`${url} is not in ${language}`);
    // What the page's script has revealed.
    for (const element of parsed.querySelectorAll<HTMLElement>('[id][hidden]')) {
      element.hidden = document.getElementById(element.id)?.hidden ?? true;
    }
    documents.push({ lang, dir, body: parsed.body });
  }
  return documents;
}

/** Runs in the browser. */
function measureEach(documents, { check, only }): string[] {
  const root = document.documentElement;
  const live = { lang: root.lang, dir: root.dir, body: document.body };
  function show({ lang, dir, body }) {
    Object.assign(root, { lang, dir });
    document.body = body;
  }
  const faults = documents
    .filter(({ lang }) => only.includes(lang))
    .flatMap((one) => {
      show(one);
      return check.findLayoutFaults().map((fault) => `in ${one.lang}, ${fault}`);
    });
  show(live);
  return faults;
}
