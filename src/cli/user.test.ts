import { expect, test } from 'vitest';
import { runCommand } from '../../test/support/command.js';
import { testFolder } from '../../test/support/folders.js';

function userCommand() {
  const env = { DATA_DIR: testFolder() };
  return (args: string, input = '') => runCommand(['user', ...args.split(' ')], env, input);
}

test('an account is added, disabled, listed, given a password and enabled', async () => {
  const user = userCommand();
  await user('add Ann --group 5A');
  await user('disable ANN');
  expect((await user('list')).stdout.split('\n')[1]).toBe('Ann\tmember\tdisabled\t\t\t5A\t');

  expect(await user('password ann --password-stdin --remove-two-step', 'moss kettle\n')).toEqual({
    code: 0,
    stdout: 'Changed the password of Ann.\nSwitched off two-step sign-in for Ann.\n',
    stderr: expect.stringContaining('The account is disabled'),
  });
  await user('enable ann');
  const listed = JSON.parse((await user('list --json')).stdout);
  expect(listed).toMatchObject([{ screenName: 'Ann', status: 'active', hasPassword: true }]);
}, 90_000);

test('an unknown name is a failure, and no password is a wrong call', async () => {
  const user = userCommand();
  expect(await user('disable bo')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('“bo”'),
  });
  expect((await user('password bo')).code).toBe(2);
});
