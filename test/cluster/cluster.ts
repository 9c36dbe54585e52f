import { rmSync } from 'node:fs';
import { scratchFolder } from '../databases/servers.js';
import { startNginx } from '../peers/nginx.js';
import { freePort } from '../peers/ports.js';
import { startSmtp } from '../peers/smtp.js';
import { startServer } from '../support/command.js';
import { PASSWORD } from '../support/people.js';
import { startGalera } from './galera.js';
import { newUser } from './user.js';

export type Cluster = Awaited<ReturnType<typeof startCluster>>;

/** Each app node writes to a database node of its own, so that their changes do collide. */
export async function startCluster() {
  const databases = await startGalera();
  const smtp = await startSmtp();
  const DATA_DIR = scratchFolder();
  process.on('exit', () => rmSync(DATA_DIR, { recursive: true, force: true, maxRetries: 5 }));

  const ports = [await freePort(), await freePort()];
  const { url: site } = await startNginx({ port: await freePort(), sites: { '/': ports } });
  const started = [];

  async function startApp(index: number) {
    const [own, ...others] = [0, 1, 2].map((step) => databases[(index + step) % 3].address);
    const app = await startServer({
      PORT: String(ports[index]),
      BASE_URL: site,
      TRUST_PROXY: 'true',
      DATA_DIR,
      DATABASE_URL: `mariadb://root@${own}/library?fallback=${others.join()}`,
      SMTP_URL: smtp.url,
      TIME_ZONE: 'UTC',
    });
    process.on('exit', () => void app.stop('SIGKILL'));
    started.push(app);
    return app;
  }

  // Together, so that both try to make the tables.
  const apps = await Promise.all([startApp(0), startApp(1)]);
  const admin = newUser('admin');
  const code = /code=(\S+)/.exec(apps[0].output())![1];
  const details = { code, libraryName: 'Cluster', screenName: 'admin', password: PASSWORD };
  await admin.save(`${site}/setup`, details);

  async function addUser(screenName: string, role: string) {
    await admin.save(`${site}/users`, { screenName, role, password: PASSWORD });
    const user = newUser(screenName);
    await user.signIn(site);
    return user;
  }

  return {
    /** Through nginx. */
    site,
    /** Each app node by itself. */
    nodes: ports.map((port) => `http://127.0.0.1:${port}`),
    apps,
    startApp,
    databases,
    sql: databases[0].sql,
    mailbox: smtp.messages,
    admin,
    addUser,
    addMember: (screenName: string, email = '') =>
      admin.save(`${site}/users`, { screenName, email, role: 'member' }),
    addBook: (barcode: string) => admin.save(`${site}/books`, { title: barcode, barcode }),
    output: () => started.map((app) => app.output()).join(''),
  };
}
