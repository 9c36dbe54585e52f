// Makes sure that the browser tests have a browser, and installs one if there is none.
import { ensureBrowser } from './browser/ensure.js';
import { thisMachine } from './browser/machine.js';

if (!ensureBrowser(thisMachine)) process.exitCode = 1;
