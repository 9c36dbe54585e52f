import { describe, expect, test } from 'vitest';
import { ensureBrowser } from '../../scripts/browser/ensure.js';
import { findBrowser } from '../../scripts/browser/find.js';

const CHROMIUM = '/usr/bin/chromium';
const APT = '/usr/bin/apt-get';
const DOWNLOAD = ['/cache/chromium-9/INSTALLATION_COMPLETE', '/cache/chromium-9/linux/chrome'];

/** A system that has only `files`. A download and an install add the files that they are given. */
function machineWith(files: string[], traits = {}) {
  const present = [...files];
  const machine = {
    platform: 'linux',
    env: { PATH: '/usr/local/bin:/usr/bin' },
    isRoot: false,
    hasSudo: false,
    osRelease: 'ID=debian\n',
    cache: '/cache',
    broken: [] as string[],
    downloadAdds: [] as string[],
    installAdds: [] as string[],
    ...traits,
    did: [] as string[],
    said: [] as string[],
    exists: (path: string) => present.includes(path),
    list(folder: string, { recursive = false } = {}) {
      const inside = present.filter((path) => path.startsWith(folder));
      const names = inside.map((path) => path.slice(folder.length + 1));
      return recursive ? names : [...new Set(names.map((name) => name.split(/[\\/]/)[0]))];
    },
    read: () => machine.osRelease,
    succeeds: ([program]: string[]) =>
      program === 'sudo' ? machine.hasSudo : !machine.broken.includes(program),
    run(command: string[]) {
      machine.did.push(command.join(' '));
      present.push(...machine.installAdds);
    },
    download() {
      machine.did.push('download');
      present.push(...machine.downloadAdds);
    },
    playwrightCache: () => machine.cache,
    say: (line: string) => machine.said.push(line),
  };
  return machine;
}

describe('finding a browser', () => {
  test('CHROMIUM_PATH comes first, then PATH, then an installed one, then a downloaded one', () => {
    const edge = '/opt/microsoft/msedge/msedge';
    const all = [...DOWNLOAD, edge, CHROMIUM];
    const env = { PATH: '/usr/bin', CHROMIUM_PATH: '/mine' };
    expect(findBrowser(machineWith(all, { env }))).toBe('/mine');
    expect(findBrowser(machineWith(all))).toBe(CHROMIUM);
    expect(findBrowser(machineWith([...DOWNLOAD, edge]))).toBe(edge);
    expect(findBrowser(machineWith(DOWNLOAD))).toBe(DOWNLOAD[1]);
    expect(findBrowser(machineWith([]))).toBeUndefined();
  });

  test.each([
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Microsoft Edge.app/Contents/MacOS/Microsoft Edge',
    '/Users/ada/Applications/Chromium.app/Contents/MacOS/Chromium',
    '/cache/chromium-9/mac/Google Chrome for Testing.app/Contents/MacOS/Google Chrome for Testing',
  ])('on macOS, %s is found', (path) => {
    const mac = { platform: 'darwin', env: { HOME: '/Users/ada' } };
    expect(findBrowser(machineWith([DOWNLOAD[0], path], mac))).toBe(path);
  });

  test.each([
    'D:\\tools\\chrome.exe',
    'D:\\Programs\\Google\\Chrome\\Application\\chrome.exe',
    'C:\\Local\\Chromium\\Application\\chrome.exe',
    'C:\\Program Files (x86)\\Microsoft\\Edge\\Application\\msedge.exe',
    'C:\\cache\\chromium-9\\chrome-win64\\chrome.exe',
  ])('on Windows, %s is found', (path) => {
    const env = {
      PATH: 'C:\\bin;D:\\tools',
      PROGRAMFILES: 'D:\\Programs',
      LOCALAPPDATA: 'C:\\Local',
    };
    const files = ['C:\\cache\\chromium-9\\INSTALLATION_COMPLETE', path];
    expect(findBrowser(machineWith(files, { platform: 'win32', env, cache: 'C:\\cache' }))).toBe(
      path,
    );
  });

  test('of Playwright’s downloads, the newest complete one is taken', () => {
    const shell = '/cache/chromium_headless_shell-10';
    const program = `${shell}/linux/chrome-headless-shell`;
    const unfinished = '/cache/chromium-11/linux/chrome';
    const files = [...DOWNLOAD, `${shell}/INSTALLATION_COMPLETE`, program, unfinished];
    expect(findBrowser(machineWith(files))).toBe(program);
  });

  test('a browser that does not start is passed over', () => {
    expect(findBrowser(machineWith([CHROMIUM, ...DOWNLOAD], { broken: [CHROMIUM] }))).toBe(
      DOWNLOAD[1],
    );
  });
});

describe('getting a browser', () => {
  test('where there is one, nothing is run or said', () => {
    const machine = machineWith([CHROMIUM, APT], { isRoot: true });
    expect(ensureBrowser(machine)).toBe(true);
    expect(machine).toMatchObject({ did: [], said: [] });
  });

  test('a wrong CHROMIUM_PATH is an error, and nothing is installed', () => {
    const machine = machineWith([APT], { isRoot: true, env: { CHROMIUM_PATH: '/gone' } });
    expect(ensureBrowser(machine)).toBe(false);
    expect(machine).toMatchObject({ did: [], said: [expect.stringContaining('/gone')] });
  });

  test('if the download works, the system is left alone', () => {
    const machine = machineWith([APT], { isRoot: true, downloadAdds: DOWNLOAD });
    expect(ensureBrowser(machine)).toBe(true);
    expect(machine.did).toEqual(['download']);
  });

  test.each([
    ['as root', { isRoot: true }, 'env'],
    ['with a sudo that needs no password', { hasSudo: true }, 'sudo -n env'],
  ])('if it fails, %s the package manager is used, and that is said', (_, rights, prefix) => {
    const machine = machineWith([APT], { ...rights, installAdds: [CHROMIUM] });
    expect(ensureBrowser(machine)).toBe(true);
    const apt = `${prefix} DEBIAN_FRONTEND=noninteractive apt-get`;
    const install = `${apt} install -y --no-install-recommends chromium`;
    expect(machine.did).toEqual(['download', `${apt} update`, install]);
    expect(machine.said.join()).toContain('last resort');
  });

  test('if the package manager fails too, the command is printed', () => {
    const machine = machineWith(['/usr/bin/apk'], { isRoot: true });
    expect(ensureBrowser(machine)).toBe(false);
    expect(machine.said.at(-1)).toBe('  apk add chromium');
  });

  test.each([
    ['sudo apt-get update && sudo apt-get install -y --no-install-recommends chromium', [APT], {}],
    ['sudo dnf install -y chromium', ['/usr/bin/dnf'], {}],
    ['sudo snap install chromium', [APT, '/usr/bin/snap'], { osRelease: 'ID=ubuntu\n' }],
    ['npx playwright install --with-deps chromium', [], { isRoot: true }],
    ['brew install --cask google-chrome', [], { platform: 'darwin', hasSudo: true }],
    ['winget install --exact --id Google.Chrome', [], { platform: 'win32' }],
  ])('where it cannot install one unasked, it prints: %s', (command, files, traits) => {
    const machine = machineWith(files, traits);
    expect(ensureBrowser(machine)).toBe(false);
    expect(machine.did).toEqual(['download']);
    expect(machine.said.at(-1)).toBe(`  ${command}`);
  });
});
