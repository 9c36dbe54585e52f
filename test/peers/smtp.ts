// A real SMTP server on loopback. It knows nothing of the test runner, so browser tests use it too.
import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

export interface ReceivedMail {
  /** The envelope's recipients. */
  to: string[];
  from: { name: string; address: string };
  subject: string;
  text: string;
  links: string[];
  headers: Map<string, unknown>;
}

/** Give `url` as SMTP_URL, and call `stop` at the end. With `login`, it asks for that. */
export async function startSmtp(login?: { user: string; password: string }) {
  const messages: ReceivedMail[] = [];
  let refusal: number | undefined;

  const server = new SMTPServer({
    authOptional: !login,
    allowInsecureAuth: true,
    disabledCommands: ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,

    onAuth({ username, password }, _session, done) {
      const isRight = username === login?.user && password === login?.password;
      done(isRight ? null : new Error('Wrong name or password'), { user: username });
    },

    onRcptTo(_address, _session, done) {
      done(refusal && Object.assign(new Error('Refused'), { responseCode: refusal }));
    },

    onData(stream, { envelope }, done) {
      simpleParser(stream).then(({ from, subject, text = '', headers }) => {
        const to = envelope.rcptTo.map(({ address }) => address);
        const links = text.match(/https?:\/\/\S+/g) ?? [];
        messages.push({ to, from: from.value[0], subject, text, links, headers });
        done();
      }, done);
    },
  });
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');

  return {
    url: `smtp://127.0.0.1:${(listener.address() as AddressInfo).port}`,
    messages,
    /** Answers every recipient with this code, such as 451 or 550; with none, accepts again. */
    refuseWith: (code?: number) => void (refusal = code),
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
