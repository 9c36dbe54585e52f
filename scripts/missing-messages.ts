// Lists each message that a language lacks, with its English text. Exits with 1 if there is any.
import { LANGUAGES, toLanguage } from '../src/base/languages.js';
import { missingIn } from './messages/missing.js';

const asked = process.argv.slice(2);
const unknown = asked.find((code) => !toLanguage(code));
if (unknown) {
  console.error(`There is no language "${unknown}". Choose from: ${LANGUAGES.join(', ')}`);
  process.exit(2);
}

let count = 0;
for (const language of asked.length > 0 ? asked : LANGUAGES) {
  for (const { file, messages } of missingIn(language)) {
    console.log(file);
    for (const [key, text] of messages) console.log(`  "${key}": ${JSON.stringify(text)},`);
    count += messages.length;
  }
}
console.log(count > 0 ? `Missing: ${count}` : 'No message is missing.');
process.exitCode = count > 0 ? 1 : 0;
