/** A row of the outbox, as it is after the server has refused that address. */
export const failedMail = (to: string, now: number) => ({
  kind: 'mail',
  payload: JSON.stringify({ to, subject: 'Emma is due', text: 'Please bring it back.' }),
  queued_at: now,
  expires_at: Number.MAX_SAFE_INTEGER,
  address: to,
  fault: 'recipient',
  reply: `550 5.1.1 <${to}>: Recipient address rejected: User unknown in virtual mailbox table`,
  failed_at: now,
});
