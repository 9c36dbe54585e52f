import { existsSync } from 'node:fs';
import { mkdir, readFile, rm, writeFile } from 'node:fs/promises';
import { dirname, join, resolve } from 'node:path';
import { escapeUTF8 } from 'entities';
import { shipped } from '../../base/shipped.js';
import { ignoreMissing } from '../../platform/files/disk.js';
import { applicationFolder, signInEntry, type Account } from './folders.js';
import { inEveryLanguage, launchScript, NO_BROWSER, scriptEnding } from './launchers.js';

type File = [path: string, text: string];

/** The script stands outside the program's folder, so it can say so when that has gone. */
function filesFor(account: Account, program: string): [script: File, ...entry: File[]] {
  const { platform } = account;
  const entry = signInEntry(account);
  const ifMissing = [...inEveryLanguage('desktop.signIn.folderGone'), entry];
  const script = launchScript(platform, { program, option: NO_BROWSER, ifMissing });
  if (platform === 'win32') return [[entry, script]];

  const path = join(applicationFolder(account), `at-sign-in${scriptEnding(platform)}`);
  const describe = platform === 'darwin' ? launchAgent : desktopEntry;
  return [
    [path, script],
    [entry, describe(path)],
  ];
}

function launchAgent(script: string): string {
  return `<?xml version="1.0" encoding="UTF-8"?>
<plist version="1.0">
  <dict>
    <key>Label</key><string>dustjacket.sign-in</string>
    <key>ProgramArguments</key>
    <array><string>/usr/bin/open</string><string>${escapeUTF8(script)}</string></array>
    <key>RunAtLoad</key><true/>
  </dict>
</plist>
`;
}

function desktopEntry(script: string): string {
  // Escaped once as an argument, and once more as a value in this file.
  const argument = script.replace(/["`$\\]/g, '\\$&').replace(/[\\%]/g, '$&$&');
  return `[Desktop Entry]
Type=Application
Name=Dustjacket
Exec="${argument}"
Terminal=true
`;
}

const thisProgram = (): string => resolve(shipped(''));

async function write([path, text]: File): Promise<void> {
  // The shell may be reading this very file.
  if ((await readFile(path, 'utf8').catch(ignoreMissing)) === text) return;
  await mkdir(dirname(path), { recursive: true });
  await writeFile(path, text, { mode: text.startsWith('#!') ? 0o700 : 0o600 });
}

export async function startAtSignIn(account: Account, program = thisProgram()): Promise<void> {
  for (const file of filesFor(account, program)) await write(file);
}

export async function stopStartingAtSignIn(account: Account): Promise<void> {
  for (const [path] of filesFor(account, '')) await rm(path, { force: true });
}

/** After the program was moved, or a new version unpacked elsewhere, that one starts at sign-in. */
export async function followProgram(account: Account, program = thisProgram()): Promise<void> {
  const [script] = filesFor(account, program);
  if (existsSync(signInEntry(account))) await write(script);
}
