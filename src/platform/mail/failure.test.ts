import fc from 'fast-check';
import { expect, test } from 'vitest';
import { failureOf } from './failure.js';

const replied = (response: string, command = 'RCPT TO') =>
  Object.assign(new Error('Refused'), { response, command });

test.each([
  ['550 5.1.1 <a@b.org>: Recipient address rejected: User unknown', 'recipient'],
  ['550-5.1.1 No such account.\n550 5.1.1 Check it', 'recipient'],
  ['550 5.1.2 Host unknown', 'recipient'],
  ['501 5.1.3 Bad recipient address syntax', 'recipient'],
  ['556 5.1.10 Domain does not accept mail', 'recipient'],
  ['550 #5.1.0 <sender@b.org> Address rejected', 'recipient'],
  ['550 5.1.0 <desk@b.org>: Sender address rejected: User unknown', 'refused'],
  ['501 5.1.7 Bad syntax', 'refused'],
  ['553 5.1.8 Domain not found', 'refused'],
  ['550 5.1.90 Daily limit reached', 'refused'],
  ['553 5.7.1 <desk@b.org>: Sender address rejected: not owned by user', 'refused'],
  ['554 5.7.1 <a@b.org>: Relay access denied', 'refused'],
  ['550 relay not permitted', 'refused'],
  ['550 Blocked: 5.1.1.9 is listed', 'refused'],
  ['552 5.2.2 Mailbox full', 'refused'],
  ['450 4.1.1 Unverified address', 'deferred'],
  ['530 5.7.0 Authentication required', 'signIn'],
  ['530 5.7.0 Must issue a STARTTLS command first', 'encryption'],
])('%j at RCPT TO is: %s', (response, fault) => {
  expect(failureOf(replied(response), []).fault).toBe(fault);
});

test('no reply to MAIL FROM blames the recipient', () => {
  expect(failureOf(replied('550 5.1.1 Unknown', 'MAIL FROM'), []).fault).toBe('refused');
});

test('a kept reply is one short line, without the secret', () => {
  const secret = fc.stringMatching(/^[\w$&]{8,20}$/);
  const words = fc.string({ unit: 'binary', maxLength: 600, size: 'max' });
  fc.assert(
    fc.property(words, secret, words, (before, password, after) => {
      const { reply } = failureOf(replied(`535 ${before}${password}\r\n${after}`), ['', password]);
      expect(reply).not.toContain(password);
      expect(reply).toMatch(/^535[^\r\n\0]{0,497}$/u);
    }),
    { seed: 1 },
  );
});
