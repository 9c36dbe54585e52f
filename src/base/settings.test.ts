import { expect, test } from 'vitest';
import { testFolder } from '../../test/support/folders.js';
import { readSettings, withEnvFiles } from './settings.js';

test('with no settings, it listens on loopback and keeps SQLite in ./data', () => {
  expect(readSettings({ PORT: '' })).toMatchObject({
    HOST: '127.0.0.1',
    PORT: 3000,
    UNIQUE_EMAILS: false,
    DATABASE_URL: expect.stringMatching(/^sqlite:.*data.dustjacket\.sqlite$/),
  });
});

test.each([
  [{ PORT: 'eighty' }, 'PORT must be a whole number from 0 to 65535.'],
  [{ PORT: '70000' }, 'PORT must be a whole number from 0 to 65535.'],
  [{ BASE_URL: 'example.org' }, 'BASE_URL must be an address such as'],
  [{ TIME_ZONE: 'Narnia' }, 'TIME_ZONE must be a zone such as Europe/London.'],
  [{ UNIQUE_EMAILS: 'perhaps' }, 'UNIQUE_EMAILS must be true or false.'],
  [{ LOG_LEVEL: 'loud' }, 'LOG_LEVEL must be one of silent, error, warn, info, debug.'],
  [{ STATIC_MOUNTS: 'images' }, 'STATIC_MOUNTS must be a list such as'],
  [
    { STATIC_MOUNTS: '/images=/no/such/folder' },
    'STATIC_MOUNTS must be a list of folders that exist.',
  ],
  [{ TRUST_PROXY: 'my proxy' }, 'TRUST_PROXY must be true, false, or the proxies’ addresses'],
  [{ HANDOFF_KEY: 'é'.repeat(32) }, 'HANDOFF_KEY must be text of exactly 32 bytes.'],
  [{ HANDOFF_KEY: 'a'.repeat(32), HANDOFF_MAC_KEY: 'a'.repeat(32) }, 'must differ'],
])('a wrong setting is named, with what is allowed: %j', (given, message) => {
  expect(() => readSettings(given)).toThrow(message);
});

test('the environment beats .env.APP_ENV, which beats .env, however those were saved', () => {
  const folder = testFolder({
    '.env': '\ufeffAPP_ENV=school\r\nHOST=general\r\nPORT=1\r\nLOG_LEVEL=DEBUG\r\n',
    '.env.school': Buffer.from('\ufeffHOST=school\r\nPORT=2\r\n', 'utf16le'),
  });
  expect(readSettings(withEnvFiles({ PORT: '3' }, folder))).toMatchObject({
    LOG_LEVEL: 'debug',
    HOST: 'school',
    PORT: 3,
  });
});
