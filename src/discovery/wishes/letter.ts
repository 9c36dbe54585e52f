import { paths } from '../../base/paths/index.js';
import type { Site } from '../../base/site.js';
import type { Book } from '../../catalogue/books/book.js';
import type { Users } from '../../people/users/service.js';
import type { Mail } from '../../platform/mail/service.js';
import type { Preferences } from '../../platform/preferences/service.js';
import type { WishStore } from './store.js';
import type { Wish } from './wish.js';

export interface LetterNeeds {
  site: Site;
  mail: Mail;
  preferences: Preferences;
  users: Users;
}

/** Mails whoever wished for it, if they have an email and it is still here when the letter leaves. */
export type Announce = (wish: Wish, book: Book) => Promise<void>;

interface Arrival {
  wishId: number;
  title: string;
  path: string;
}

export function defineAnnouncement(needs: LetterNeeds, store: WishStore): Announce {
  const { site, mail, preferences, users } = needs;

  async function write(wish: Wish, { title, path }: Arrival, language: string | null) {
    const { t } = await preferences.wording(language);
    const { name: library } = await preferences.get();
    const paragraphs = [
      t('wishes.mail.text', { name: wish.name, wish: wish.title, title }),
      wish.answer,
      site.absoluteUrl(path),
      library,
    ];
    return {
      subject: t('wishes.mail.subject', { library, title }),
      text: `${paragraphs.filter(Boolean).join('\n\n')}\n`,
    };
  }

  const queue = mail.defineLetter<Arrival>('wish', {
    async draft(arrival) {
      const wish = await store.lock(arrival.wishId);
      const user = wish?.state === 'here' ? await users.byId(wish.userId) : undefined;
      if (!wish || !user?.email || user.status !== 'active') return undefined;
      return { to: user.email, write: () => write(wish, arrival, user.language) };
    },
  });
  return (wish, book) => queue({ wishId: wish.id, title: book.title, path: paths.book(book) });
}
