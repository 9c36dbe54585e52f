// These tests send each form as a script written against 0.1.0 does: its fields and no others, in
// one request. Never add a field to them. A new one must be optional.
import { expect } from 'vitest';

/** A client's `post`, which fails unless the form is accepted. Gives the answer. */
export function poster(client) {
  return async (url: string, fields = {}, status = 303) => {
    const answer = await client.post(url, fields);
    expect(answer.status, `${url}: ${answer.texts('.error-summary')}`).toBe(status);
    // A refused visitor is redirected too.
    expect(answer.location ?? '').not.toContain('/login?redirect');
    return answer;
  };
}
