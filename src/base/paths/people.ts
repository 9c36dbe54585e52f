import { fixed, withId } from './builders.js';

export const peoplePaths = {
  login: fixed('/login'),
  secondStep: fixed('/login/two-step'),
  forgottenPassword: fixed('/login/forgotten'),
  resetPassword: fixed('/login/reset'),
  handOff: fixed('/handoff'),
  register: fixed('/register'),

  account: fixed('/account'),
  ownPassword: fixed('/account/password'),
  sessions: fixed('/account/sessions'),
  endSession: withId('/account/sessions/:id/delete'),
  endOtherSessions: fixed('/account/sessions/delete'),
  twoStep: fixed('/account/two-step'),
  recoveryCodes: fixed('/account/two-step/codes'),
  deleteTwoStep: fixed('/account/two-step/delete'),
  tokens: fixed('/account/tokens'),
  deleteToken: withId('/account/tokens/:id/delete'),

  users: fixed('/users'),
  newUser: fixed('/users/new'),
  user: withId('/users/:id'),
  editUser: withId('/users/:id/edit'),
  deleteUser: withId('/users/:id/delete'),
  deletedUsers: fixed('/users/deleted'),
  restoreUser: withId('/users/deleted/:id/restore'),
  enableUser: withId('/users/:id/enable'),
  disableUser: withId('/users/:id/disable'),
  userAccess: withId('/users/:id/access'),
  userResetLink: withId('/users/:id/access/link'),
  endUserSessions: withId('/users/:id/access/sessions/delete'),
  deleteUserToken: (id: number, tokenId: number): string =>
    `/users/${id}/access/tokens/${tokenId}/delete`,
  deleteUserTwoStep: withId('/users/:id/access/two-step/delete'),

  groups: fixed('/users/groups'),
  yearEnd: fixed('/users/year-end'),
  exportUsers: fixed('/users/export'),
  classList: fixed('/users/import'),
  classListPreview: fixed('/users/import/preview'),
};
