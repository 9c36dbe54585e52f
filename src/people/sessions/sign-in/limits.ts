import { HOUR, MINUTE } from '../../../base/clock.js';
import { TooManyAttempts } from '../../../base/errors.js';
import type { Allowance, Throttle } from '../throttle/service.js';

const IN_KNOWN_BROWSER = { name: 'sign-in.browser', limit: 10, windowMs: 15 * MINUTE };
const ACCOUNT_AT_ADDRESS = { name: 'sign-in.account-address', limit: 10, windowMs: 15 * MINUTE };
// A whole class can each use up their own ten.
const ADDRESS = { name: 'sign-in.address', limit: 400, windowMs: 15 * MINUTE };
// Higher than one address can reach in an hour, so that one stranger cannot lock an account out.
const ACCOUNT = { name: 'sign-in.account', limit: 100, windowMs: HOUR };

interface Attempt {
  account: string;
  address: string;
  /** The browser's token, if this account has signed in there before. */
  knownToken: string | undefined;
}

/** Counts a password attempt, and gives the allowances that it was counted against. */
export async function countAttempt(
  throttle: Throttle,
  { account, address, knownToken }: Attempt,
): Promise<Allowance[]> {
  if (knownToken) {
    const own = { ...IN_KNOWN_BROWSER, subject: `${knownToken} ${account}` };
    try {
      await throttle.take(own);
      return [own];
    } catch (error) {
      // Past its own allowance, a known browser is like any other.
      if (!(error instanceof TooManyAttempts)) throw error;
    }
  }

  const shared = [
    { ...ADDRESS, address },
    { ...ACCOUNT_AT_ADDRESS, subject: account, address },
    { ...ACCOUNT, subject: account },
  ];
  await throttle.take(...shared);
  return shared;
}
