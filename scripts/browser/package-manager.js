// How each system installs a browser.
import { onPath } from './find.js';

const LINUX_COMMANDS = {
  'apt-get': ['apt-get update', 'apt-get install -y --no-install-recommends chromium'],
  dnf: ['dnf install -y chromium'],
  zypper: ['zypper --non-interactive install chromium'],
  pacman: ['pacman -S --noconfirm chromium'],
  apk: ['apk add chromium'],
  snap: ['snap install chromium'],
};

// Either may ask for a password or for consent, so they are printed and never run.
const DESKTOP_COMMANDS = {
  darwin: 'brew install --cask google-chrome',
  win32: 'winget install --exact --id Google.Chrome',
};

/** The commands that install Chromium as root. None if no known package manager has it. */
export function rootCommands(machine) {
  if (machine.platform !== 'linux') return [];
  // Ubuntu has Chromium only as a snap.
  const isUbuntu = /^ID="?ubuntu"?$/m.test(machine.read('/etc/os-release'));
  const managers = isUbuntu ? ['snap'] : Object.keys(LINUX_COMMANDS);
  const manager = managers.find((name) => onPath(machine, [name]).some(machine.exists));
  return LINUX_COMMANDS[manager] ?? [];
}

/** The words that run a command as root with no prompt, or undefined if that is not allowed. */
export function rootPrefix(machine) {
  if (machine.isRoot) return [];
  return machine.succeeds(['sudo', '-n', 'true']) ? ['sudo', '-n'] : undefined;
}

/** The one line for a person to run. */
export function commandToPrint(machine) {
  const sudo = machine.isRoot ? '' : 'sudo ';
  const commands = rootCommands(machine).map((command) => sudo + command);
  if (commands.length > 0) return commands.join(' && ');
  return DESKTOP_COMMANDS[machine.platform] ?? 'npx playwright install --with-deps chromium';
}
