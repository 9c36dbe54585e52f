import { fixed, withId } from './builders.js';

export const discoveryPaths = {
  lists: fixed('/lists'),
  newList: fixed('/lists/new'),
  addToList: fixed('/lists/add'),
  list: withId('/lists/:id'),
  editList: withId('/lists/:id/edit'),
  listBooks: withId('/lists/:id/books'),
  exportList: withId('/lists/:id/export'),
  deleteList: withId('/lists/:id/delete'),
  ownList: fixed('/lists/mine'),
  ownListBooks: fixed('/lists/mine/books'),

  wishes: fixed('/wishes'),
  newWish: fixed('/wishes/new'),
  answerWish: withId('/wishes/:id/answer'),
  withdrawWish: withId('/wishes/:id/withdraw'),

  shelves: fixed('/shelves'),
  shelfOrder: fixed('/shelves/order'),
  resetShelves: fixed('/shelves/reset'),
  welcome: fixed('/welcome'),
};
