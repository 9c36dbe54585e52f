import type { NewBook } from './service.js';

type Sample = [title: string, author: string, year: number, tags: string, language?: string];

const CLASSICS: Sample[] = [
  ['Pride and Prejudice', 'Jane Austen', 1813, 'Romance'],
  ['Emma', 'Jane Austen', 1815, 'Romance'],
  ['Persuasion', 'Jane Austen', 1817, 'Romance'],
  ['Frankenstein', 'Mary Shelley', 1818, 'Gothic, Science fiction'],
  ['Jane Eyre', 'Charlotte Brontë', 1847, 'Gothic, Romance'],
  ['Wuthering Heights', 'Emily Brontë', 1847, 'Gothic'],
  ['Great Expectations', 'Charles Dickens', 1861, 'Coming of age'],
  ['A Christmas Carol', 'Charles Dickens', 1843, 'Ghosts'],
  ['Middlemarch', 'George Eliot', 1871, 'Society'],
  ['Moby-Dick', 'Herman Melville', 1851, 'Adventure, Sea'],
  ['Little Women', 'Louisa May Alcott', 1868, 'Children, Coming of age'],
  ['Alice’s Adventures in Wonderland', 'Lewis Carroll', 1865, 'Children, Fantasy'],
  ['Treasure Island', 'Robert Louis Stevenson', 1883, 'Adventure, Children, Sea'],
  ['Adventures of Huckleberry Finn', 'Mark Twain', 1884, 'Adventure'],
  ['The Secret Garden', 'Frances Hodgson Burnett', 1911, 'Children'],
  ['The Wind in the Willows', 'Kenneth Grahame', 1908, 'Animals, Children'],
  ['Anne of Green Gables', 'L. M. Montgomery', 1908, 'Children, Coming of age'],
  ['Black Beauty', 'Anna Sewell', 1877, 'Animals, Children'],
  ['The Hound of the Baskervilles', 'Arthur Conan Doyle', 1902, 'Mystery'],
  ['The Time Machine', 'H. G. Wells', 1895, 'Science fiction'],
  ['Dracula', 'Bram Stoker', 1897, 'Gothic'],
  ['The Picture of Dorian Gray', 'Oscar Wilde', 1890, 'Gothic'],
  ['Mrs Dalloway', 'Virginia Woolf', 1925, 'Society'],
  ['The Great Gatsby', 'F. Scott Fitzgerald', 1925, 'Society'],
  ['The Souls of Black Folk', 'W. E. B. Du Bois', 1903, 'Essays'],
  ['On the Origin of Species', 'Charles Darwin', 1859, 'Science'],
  ['Gitanjali', 'Rabindranath Tagore', 1912, 'Poetry'],
  ['The Odyssey', 'Homer', -700, 'Adventure, Poetry, Sea'],
  ['War and Peace', 'Leo Tolstoy', 1869, 'History, Society'],
  ['Crime and Punishment', 'Fyodor Dostoevsky', 1866, 'Crime'],
  ['Les Misérables', 'Victor Hugo', 1862, 'History, Society', 'fr'],
  ['Vingt mille lieues sous les mers', 'Jules Verne', 1870, 'Science fiction, Sea', 'fr'],
  ['Don Quijote de la Mancha', 'Miguel de Cervantes', 1605, 'Adventure', 'es'],
  ['Die Verwandlung', 'Franz Kafka', 1915, 'Fantasy', 'de'],
  ['红楼梦', '曹雪芹', 1791, 'Romance, Society', 'zh'],
  ['こころ', '夏目漱石', 1914, 'Coming of age', 'ja'],
];

/** What an empty catalogue offers, to try things on. Their common tag finds them all again. */
export const SAMPLE_BOOKS: NewBook[] = CLASSICS.map(
  ([title, author, year, tags, language = 'en']) => ({
    title,
    authors: [author],
    year,
    language,
    tags: [...tags.split(', '), 'Sample'],
  }),
);
