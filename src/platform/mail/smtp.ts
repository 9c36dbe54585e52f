import { SECOND } from '../../base/clock.js';
import { Invalid } from '../../base/errors.js';
import { cleanLine } from '../../base/text/clean.js';

export interface Letter {
  /** One address. */
  to: string;
  subject: string;
  text: string;
}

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

export async function deliver(smtpUrl: string, from: Sender, letter: Letter): Promise<void> {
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
  } catch (error) {
    // A refusal is not tried again.
    throw isUnknownRecipient(error) ? new Invalid('mail.recipientRefused') : error;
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

function isUnknownRecipient(error: unknown): boolean {
  const { command, responseCode = 0 } = error as { command?: string; responseCode?: number };
  return command === 'RCPT TO' && responseCode >= 550;
}
