import { Conflict } from '../../base/errors.js';

export class ScreenNameTaken extends Conflict {
  constructor() {
    super('users.screenName.taken', {}, 'screenName');
  }
}

export class EmailTaken extends Conflict {
  constructor() {
    super('users.email.taken', {}, 'email');
  }
}

export class CardNumberTaken extends Conflict {
  constructor() {
    super('users.cardNumber.taken', {}, 'cardNumber');
  }
}

export class LastAdmin extends Conflict {
  constructor() {
    super('users.lastAdmin');
  }
}

export class HasLoans extends Conflict {
  constructor() {
    super('users.hasLoans');
  }
}
