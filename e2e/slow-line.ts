import { setTimeout } from 'node:timers/promises';
import type { Library } from './library.js';

/** Holds back each answer to a form, after the work is done. Gives the forms that have arrived. */
export function slowAnswers({ app }: Library, ms = 600) {
  const posts: string[] = [];
  app.server.prependListener('request', (request, response) => {
    if (request.method !== 'POST') return;
    posts.push(request.url);
    const end = response.end.bind(response);
    response.end = (...given) => {
      void setTimeout(ms).then(() => end(...given));
      return response;
    };
  });
  return posts;
}
