import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { SECOND } from '../../base/clock.js';
import { exclusively } from '../db/counters.js';
import type { Database } from '../db/database.js';
import type { Log } from '../db/log.js';
import { codeOf } from '../files/disk.js';
import { replacePrivateFile } from './replace-file.js';

/** A name that begins with a dot is never served, even if STATIC_MOUNTS names its folder. */
const FILE = '.settings.json';
const FRESH_FOR = SECOND;

export const ENCRYPTIONS = ['starttls', 'tls', 'none'] as const;

const mailAccount = z.object({
  host: z.string().min(1),
  port: z.int(),
  encryption: z.enum(ENCRYPTIONS),
  user: z.string().nullable(),
  password: z.string().nullable(),
  sender: z.string(),
});

const oidcProvider = z.object({
  /** What people call it. */
  name: z.string().min(1),
  /** Exactly as the provider writes it. */
  issuer: z.url(),
  clientId: z.string(),
  clientSecret: z.string(),
  /** The organisation's own, in lower case. */
  domains: z.array(z.string()),
  linksByEmail: z.boolean(),
  addsMembers: z.boolean(),
  asksEveryTime: z.boolean(),
});

const stored = z.object({
  mail: mailAccount.nullable().default(null),
  oidc: oidcProvider.nullable().default(null),
  publicAddress: z
    .url({ protocol: /^https?$/ })
    .nullable()
    .default(null),
  isOpenToNetwork: z.boolean().default(false),
});

export type MailAccount = z.infer<typeof mailAccount>;
export type OidcProvider = z.infer<typeof oidcProvider>;
export type MachineValues = z.infer<typeof stored>;

/**
 * What the admin chooses for this installation, and not for the library: a file in DATA_DIR, which
 * no backup holds. Callers check who may change it, and let the environment win.
 */
export interface MachineSettings {
  /** Cached for a second: another process's change shows that late. */
  get(): MachineValues;
  /** Never from the cache. */
  read(): MachineValues;
  /** Why the file could not be read, in which case nothing counts as set. */
  fault(): string | undefined;
  /** Works the changes out from the saved values, under a lock that all processes share. */
  change(next: (saved: MachineValues) => Promise<Partial<MachineValues>>): Promise<void>;
}

interface Needs {
  db: Database;
  dataDir: string;
  log?: Log;
}

export function createMachineSettings({ db, dataDir, log }: Needs): MachineSettings {
  const file = join(dataDir, FILE);
  let cached: { values: MachineValues; at: number } | undefined;
  let fault: string | undefined;

  function load(): MachineValues {
    const earlier = fault;
    fault = undefined;
    try {
      return stored.parse(JSON.parse(readFileSync(file, 'utf8')));
    } catch (error) {
      // Not the error's message: that of a syntax error quotes the file, which holds a password.
      if (codeOf(error) !== 'ENOENT') fault = codeOf(error) ?? 'JSON';
      if (fault && fault !== earlier) log?.warn({ file, fault }, 'The settings cannot be read');
      return stored.parse({});
    }
  }

  function read(): MachineValues {
    cached = { values: load(), at: performance.now() };
    return cached.values;
  }

  return {
    read,
    get: () => (cached && performance.now() - cached.at < FRESH_FOR ? cached.values : read()),
    fault: () => fault,

    change: (next) =>
      exclusively(db, 'machine_settings', async () => {
        const saved = read();
        const values = { ...saved, ...(await next(saved)) };
        await replacePrivateFile(file, `${JSON.stringify(values, null, 2)}\n`);
        cached = undefined;
      }),
  };
}
