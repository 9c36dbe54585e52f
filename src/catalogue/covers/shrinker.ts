// A process that shrinks the picture on its input. It writes nothing if that cannot be read.
import { buffer } from 'node:stream/consumers';
import { shrink } from './shrink.js';

const picture = await buffer(process.stdin);
process.stdout.write(await shrink(picture, Number(process.argv[2])).catch(() => ''));
