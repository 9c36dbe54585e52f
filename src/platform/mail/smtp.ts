import { unescape } from 'node:querystring';
import { SECOND } from '../../base/clock.js';
import { cleanLine } from '../../base/text/clean.js';
import { failureOf, type Failure } from './failure.js';
import type { Letter } from './letter.js';

interface Sender {
  name: string;
  address: string;
}

// Nodemailer would wait for minutes, with all other mail behind this one.
const TIMEOUTS = {
  connectionTimeout: 20 * SECOND,
  greetingTimeout: 20 * SECOND,
  socketTimeout: 60 * SECOND,
};

/** Gives nothing if the server took the letter. */
export async function deliver(
  smtpUrl: string,
  from: Sender,
  letter: Letter,
): Promise<Failure | undefined> {
  const { createTransport } = await import('nodemailer');
  const transport = createTransport(withTimeouts(smtpUrl));
  try {
    await transport.sendMail({
      from,
      // As an object, so that it is never read as a list of addresses.
      to: { name: '', address: letter.to },
      subject: cleanLine(letter.subject),
      text: letter.text,
      headers: { 'Auto-Submitted': 'auto-generated' },
    });
    return undefined;
  } catch (error) {
    const failure = failureOf(error, secretsOf(new URL(smtpUrl), letter));
    // A server may hang up or stall at one letter only. That is no outage, which would stop the rest.
    const isUp = failure.fault === 'unreachable' && (await transport.verify().catch(() => false));
    return isUp ? { ...failure, fault: 'deferred' } : failure;
  } finally {
    transport.close();
  }
}

function withTimeouts(smtpUrl: string): string {
  const url = new URL(smtpUrl);
  for (const [name, ms] of Object.entries(TIMEOUTS)) {
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(ms));
  }
  return url.href;
}

/** The password, also as AUTH LOGIN and AUTH PLAIN send it, and what the letter's links carry. */
function secretsOf({ username, password }: URL, { text }: Letter): string[] {
  const plain = unescape(password);
  const sent = [plain, `\0${unescape(username)}\0${plain}`];
  const encoded = sent.map((secret) => Buffer.from(secret).toString('base64'));
  return [password, plain, ...encoded, ...(text.match(/(?<=[?&]\w+=)[\w-]{16,}/g) ?? [])];
}

/** Most providers accept mail only from the address that signed in. */
export function defaultSender(server: URL, baseUrl: URL | undefined): string {
  const user = server.username.replace('%40', '@').replace(/%2B/gi, '+');
  if (user.includes('@')) return user;
  const host = baseUrl?.hostname ?? '';
  return `library@${/[a-z]$/.test(host) ? host : 'localhost'}`;
}
