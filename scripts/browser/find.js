// Where a Chromium, Chrome or Edge may be. `machine` is described in machine.js.
import { posix, win32 } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'chrome', 'microsoft-edge'];
const LINUX_PATHS = ['/opt/google/chrome/chrome', '/opt/microsoft/msedge/msedge'];
const MAC_APPS = ['Google Chrome', 'Chromium', 'Microsoft Edge'];
const WINDOWS_PATHS = [
  'Google\\Chrome\\Application\\chrome.exe',
  'Chromium\\Application\\chrome.exe',
  'Microsoft\\Edge\\Application\\msedge.exe',
];

// The folders inside a download differ by system and by Playwright's version. These names do not.
const DOWNLOADED_PROGRAM =
  /[\\/](chrome|chrome-headless-shell|headless_shell|MacOS\/(Chromium|Google Chrome for Testing))(\.exe)?$/;

const pathsOf = ({ platform }) => (platform === 'win32' ? win32 : posix);

/** Every place on PATH where one of these commands could be. */
export function onPath(machine, commands) {
  const { delimiter, join } = pathsOf(machine);
  const folders = (machine.env.PATH ?? '').split(delimiter).filter(Boolean);
  const extension = machine.platform === 'win32' ? '.exe' : '';
  return commands.flatMap((name) => folders.map((folder) => join(folder, name + extension)));
}

function macPaths({ HOME }) {
  const folders = ['/Applications', ...(HOME ? [`${HOME}/Applications`] : [])];
  return MAC_APPS.flatMap((app) =>
    folders.map((folder) => `${folder}/${app}.app/Contents/MacOS/${app}`),
  );
}

function windowsPaths(env) {
  const drive = env.HOMEDRIVE ?? 'C:';
  const folders = [
    env.LOCALAPPDATA,
    env.PROGRAMFILES ?? `${drive}\\Program Files`,
    env['PROGRAMFILES(X86)'] ?? `${drive}\\Program Files (x86)`,
  ].filter(Boolean);
  return WINDOWS_PATHS.flatMap((path) => folders.map((folder) => win32.join(folder, path)));
}

function installPaths({ platform, env }) {
  if (platform === 'darwin') return macPaths(env);
  return platform === 'win32' ? windowsPaths(env) : LINUX_PATHS;
}

/** The browsers that any version of Playwright has downloaded in full, the newest first. */
function downloadedPaths(machine) {
  const { join } = pathsOf(machine);
  const cache = machine.playwrightCache();
  if (!cache) return [];
  const revisionOf = (name) => Number(/^chromium(?:_headless_shell)?-(\d+)$/.exec(name)?.[1]);
  return machine
    .list(cache)
    .filter(revisionOf)
    .sort((one, other) => revisionOf(other) - revisionOf(one))
    .map((name) => join(cache, name))
    .filter((folder) => machine.exists(join(folder, 'INSTALLATION_COMPLETE')))
    .flatMap((folder) =>
      machine.list(folder, { recursive: true }).map((file) => join(folder, file)),
    )
    .filter((path) => DOWNLOADED_PROGRAM.test(path));
}

/** On Linux a browser may lack its libraries, or be Ubuntu's stub for a snap that is not there. */
function isUsable(machine, path) {
  if (!machine.exists(path)) return false;
  return machine.platform !== 'linux' || machine.succeeds([path, '--version']);
}

/** The path of the browser that the tests are to use, if there is one. */
export function findBrowser(machine) {
  if (machine.env.CHROMIUM_PATH) return machine.env.CHROMIUM_PATH;
  const usable = (paths) => paths.find((path) => isUsable(machine, path));
  return (
    usable([...onPath(machine, COMMANDS), ...installPaths(machine)]) ??
    usable(downloadedPaths(machine))
  );
}
