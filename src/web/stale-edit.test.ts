import type { FastifyRequest } from 'fastify';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { checkbox } from '../base/input.js';
import { marksOf } from './edit-marks.js';
import { defineForm } from './forms.js';
import { defineEdit } from './stale-edit.js';

const saved = { first: 'a', later: 'b', laterBox: 'on' };
const schema = z.object({ first: z.string().default(''), later: z.string(), laterBox: checkbox });
const edit = defineEdit(defineForm('test', schema), {
  valuesOf: (values: typeof saved) => values,
  checkboxes: ['laterBox'],
  asSent: ['first'],
});

const submit = (body: object) =>
  edit.submit({ body } as FastifyRequest, {
    read: () => Promise.resolve(saved),
    save: (value) => Promise.resolve(value),
  });

test('a script that knows nothing of later fields leaves them as they are', async () => {
  expect(await submit({})).toMatchObject({ result: { first: '', later: 'b', laterBox: true } });
});

test('the page’s own form unticks a box by not sending it', async () => {
  expect(await submit({ seen: marksOf(saved) })).toMatchObject({ result: { laterBox: false } });
});
