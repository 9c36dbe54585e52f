import { expect, test } from 'vitest';
import { networkOf } from './network.js';

test.each([
  ['192.0.2.1', '::ffff:192.0.2.1'],
  ['192.0.2.1', '192.0.2.1:50123'],
  ['2001:db8:0:1::1', '2001:DB8:0:1:aaaa:bbbb:cccc:dddd'],
  ['2001:db8:0:1::1', '[2001:db8:0:1::2]:50123'],
])('%s and %s are one address', (one, other) => {
  expect(networkOf(one)).toBe(networkOf(other));
});

test.each([
  ['192.0.2.1', '192.0.2.2'],
  ['::ffff:192.0.2.1', '::ffff:192.0.2.2'],
  ['2001:db8:0:1::1', '2001:db8:0:2::1'],
  ['unknown', '192.0.2.1'],
])('%s and %s are two addresses', (one, other) => {
  expect(networkOf(one)).not.toBe(networkOf(other));
});
