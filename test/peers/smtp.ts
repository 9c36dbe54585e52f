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
  isSecure: boolean;
}

/**
 * Give `url` as SMTP_URL, and call `stop` at the end. With `login`, it asks for that, and
 * with `tls` only after STARTTLS.
 */
export async function startSmtp(
  login?: { user: string; password: string },
  tls?: { key: string; cert: string },
) {
  const messages: ReceivedMail[] = [];
  let refusesLinks = false;
  let hangsUpOn: string | undefined;
  const signIns: string[] = [];
  let refusal: { responseCode: number; message: string; only?: string } | undefined;

  const server = new SMTPServer({
    authOptional: !login,
    ...tls,
    allowInsecureAuth: !tls,
    disabledCommands: tls ? [] : ['STARTTLS'],
    disableReverseLookup: true,
    closeTimeout: 100,

    onAuth({ username, password }, _session, done) {
      signIns.push(username);
      const isRight = username === login?.user && password === login?.password;
      done(isRight ? null : new Error(`5.7.8 ${password} is not the password`), { user: username });
    },

    onRcptTo({ address }, session, done) {
      if (address === hangsUpOn) {
        return [...server.connections].find(({ id }) => id === session.id).close();
      }
      const isRefused = refusal && (refusal.only ?? address) === address;
      done(isRefused ? Object.assign(new Error(), refusal) : undefined);
    },

    onData(stream, { envelope, secure }, done) {
      simpleParser(stream).then(({ from, subject, text = '', headers }) => {
        const to = envelope.rcptTo.map(({ address }) => address);
        const links = text.match(/https?:\/\/\S+/g) ?? [];
        if (refusesLinks && links[0]) {
          return done(Object.assign(new Error(`5.7.1 Spam: ${links[0]}`), { responseCode: 554 }));
        }
        messages.push({ to, from: from.value[0], subject, text, links, headers, isSecure: secure });
        done();
      }, done);
    },
  });
  // A client that distrusts the certificate hangs up.
  server.on('error', () => {});
  const listener = server.listen(0, '127.0.0.1');
  await once(listener, 'listening');

  return {
    url: `smtp://127.0.0.1:${(listener.address() as AddressInfo).port}`,
    messages,
    /** The name of each attempt, right or wrong. */
    signIns,
    /** Answers every recipient, or `only` that one, with this reply; with none, accepts again. */
    refuseWith(responseCode?: number, message = 'Refused', only?: string) {
      refusal = responseCode ? { responseCode, message, only } : undefined;
    },
    /** As a spam filter does, which quotes the link. */
    refuseLinks: () => void (refusesLinks = true),
    /** Closes the connection at that recipient, with no reply. */
    hangUpOn: (address: string) => void (hangsUpOn = address),
    stop: () => new Promise<void>((resolve) => server.close(resolve)),
  };
}
