import type { Vocabulary } from './vocabulary.js';

// prettier-ignore
export const ENGLISH: Record<string, Vocabulary> = {
  en: {
    editor: 'edited by, editors', translator: 'translator, translators, translated by',
    illustrator: 'illustrator, illustrators, illustrated by', contributor: 'contributor',
    narrator: 'narrator, narrators, narrated by', authorRoles: 'author roles, author role',
    authorsFiledAs: 'authors filed as, author sort, author l-f',
    copyCallNumber: 'copy call number', stamp: 'dustjacket version', held: 'held, on hold, reserved',
    title: 'title proper, full title, resource title, publication title, work',
    subtitle: 'sub title',
    authors: 'author text, author details, authored by, contributors, main author',
    authorFirstName: 'given name, first names', authorLastName: 'family name', name: 'name',
    publisher: 'imprint, publication, publishers name, publishing company, publishercode',
    year: `published at, published on, published in, pub year, year of pub, yr,
      copyrightdate, publishing year, year printed`,
    filingTitle: 'filing title, title filed as',
    edition: 'edn', language: 'written in',
    pages: 'page, pp, extent, total pages, pagination, collation', series: 'collection title',
    tags: 'subject headings, subject heading, shelves, keyword, theme, themes',
    description: 'annotation, about, plot',
    callNumber: `class no, class number, classification number, spine label, shelf
      number, itemcallnumber, location code`,
    copies: `stock, in stock, count, total, total stock, number of books, no of books,
      available copies, nos, holdings`,
    barcode: `item code, accession, acc no, accn no, registration number, reg no,
      inventory no, inventory code, asset tag, copy id, item number, label
      number`,
    place: `bookshelf, shelf name, shelf no, rack, rack no, cupboard, cabinet, box,
      almirah, kept in, where, storage, home library`,
    state: 'status, book status, available',
    borrower: `loan name, borrower name, loanee, lent out to, taken by, who has it, current
      borrower`,
    lent: `lent, lent on, date lent, loan date, issue date, issued, checkout date, date out,
      loan start date, date loaned, date borrowed, borrowed on, date issued,
      checked out on, lending start`,
    due: 'loan due date, loan end date, return date, due by',
    other: `notes, note, comments, comment, remarks, review, price, cost, value, rating,
      condition, format, binding, type,
      owner, reader, student, pupil, teacher, member, recommended, gift,
      donated, source, supplier, vendor, original, added, acquired,
      purchase, purchased, bought, read, received, updated, created, age,
      grade, class, level, weight, url, link, image, cover, city, country,
      nationality, born, sort`,
    available: `available, in, on shelf, on the shelf, returned, checked in, in library, in
      stock`,
    on_loan: `on loan, out, lent, lent out, loaned, borrowed, checked out, rented,
      overdue, issued`,
    lost: 'lost, missing, stolen, lost and paid for', withdrawn: 'withdrawn, discarded, weeded',
    reference: 'reference, reference only, not for loan, no loan, library use only',
  },
};
