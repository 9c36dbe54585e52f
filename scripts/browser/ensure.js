import { findBrowser } from './find.js';
import { commandToPrint, rootCommands, rootPrefix } from './package-manager.js';

function installPackage(machine) {
  const commands = rootCommands(machine);
  const prefix = commands.length > 0 && rootPrefix(machine);
  if (!prefix) return;

  machine.say('That gave no browser. As a last resort, installing the system’s Chromium as root:');
  for (const command of commands) {
    machine.say(`  ${command}`);
    // A failure stops nothing: `apt-get update` fails if any one source is out of reach.
    machine.run([...prefix, 'env', 'DEBIAN_FRONTEND=noninteractive', ...command.split(' ')]);
  }
}

/** Finds a browser, or downloads one, or installs one. Tells whether there now is one. */
export function ensureBrowser(machine) {
  const { CHROMIUM_PATH } = machine.env;
  if (CHROMIUM_PATH && !machine.exists(CHROMIUM_PATH)) {
    machine.say(`CHROMIUM_PATH names ${CHROMIUM_PATH}, which is not there. Correct or unset it.`);
    return false;
  }
  if (findBrowser(machine)) return true;

  machine.say('The browser tests found no Chromium, Chrome or Edge. Trying Playwright’s download…');
  machine.download();
  if (findBrowser(machine)) return true;

  installPackage(machine);
  if (findBrowser(machine)) return true;

  machine.say('The browser tests have no browser. Set CHROMIUM_PATH to one, or run:');
  machine.say(`  ${commandToPrint(machine)}`);
  return false;
}
