import type { Database } from '../../../platform/db/database.js';

export interface SecondFactorStore {
  secretOf(userId: number): Promise<string | undefined>;
  /** False if the user has one already. */
  add(userId: number, secret: string, usedStep: number): Promise<boolean>;
  delete(userId: number): Promise<void>;
  /** False if this time step or a later one has been used. */
  spendStep(userId: number, step: number): Promise<boolean>;
  replaceCodes(userId: number, codeHashes: string[]): Promise<void>;
  spendCode(userId: number, codeHash: string): Promise<boolean>;
  countCodes(userId: number): Promise<number>;
}

export function createSecondFactorStore(db: Database): SecondFactorStore {
  const deleteCodes = (userId: number) =>
    db.query.deleteFrom('recovery_codes').where('user_id', '=', userId);

  return {
    async secretOf(userId) {
      const select = db.query.selectFrom('second_factors').select('secret');
      return (await select.where('user_id', '=', userId).executeTakeFirst())?.secret;
    },

    async add(userId, secret, usedStep) {
      const row = { user_id: userId, secret, used_step: usedStep };
      return (await db.insertMissing('second_factors', [row])) > 0;
    },

    async delete(userId) {
      await deleteCodes(userId).execute();
      await db.query.deleteFrom('second_factors').where('user_id', '=', userId).execute();
    },

    async spendStep(userId, step) {
      const result = await db.query
        .updateTable('second_factors')
        .set({ used_step: step })
        .where('user_id', '=', userId)
        .where('used_step', '<', step)
        .executeTakeFirstOrThrow();
      return result.numUpdatedRows > 0;
    },

    async replaceCodes(userId, codeHashes) {
      await deleteCodes(userId).execute();
      const rows = codeHashes.map((hash) => ({ user_id: userId, code_hash: hash }));
      await db.insertMany('recovery_codes', rows);
    },

    async spendCode(userId, codeHash) {
      const spend = deleteCodes(userId).where('code_hash', '=', codeHash);
      return (await spend.executeTakeFirstOrThrow()).numDeletedRows > 0;
    },

    async countCodes(userId) {
      const select = db.query.selectFrom('recovery_codes').select('code_hash');
      return (await select.where('user_id', '=', userId).execute()).length;
    },
  };
}
