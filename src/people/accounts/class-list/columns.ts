import { fold } from '../../../base/text/fold.js';
import { CLASS_LIST_FIELDS, type ClassListFieldName } from '../../users/user-fields.js';
import type { ClassListTable } from './table.js';

/** What a column may hold: one of a user's fields, or a part of the full name. */
export type ColumnField = ClassListFieldName | 'firstName' | 'lastName';

export const COLUMN_FIELDS = CLASS_LIST_FIELDS.flatMap((name): ColumnField[] =>
  name === 'fullName' ? [name, 'firstName', 'lastName'] : [name],
);

/** What each column holds. One that is null is left out. */
export type Columns = (ColumnField | null)[];

/** `year` is the group unless a class is given too; `secondSurname` follows the first. */
type Meaning = ColumnField | 'year' | 'secondSurname';

// A bare "ID" or "No." is left out on purpose: it is mostly the row's number.
const HEADINGS: Record<Meaning, string> = {
  fullName: `name, names, full name, student, student name, pupil, pupil name, child, child name,
    member, member name, reader, borrower, patron, display name, schüler, schülerin, schüler*in,
    vollständiger name, nom, nom complet, élève, nom et prénom, nom prénom, nombre, nombre completo,
    nombre y apellidos, apellidos y nombre, alumno, alumno/a, estudiante, nome, nome completo,
    aluno, alunno, naam, leerling, namn, navn, nimi, elev, imię i nazwisko, uczeń, jméno, ad soyad,
    adı soyadı, фио, ученик, піб, 姓名, 学生姓名, 學生姓名, 氏名, 名前, 이름, 성명, الاسم, اسم الطالب`,
  firstName: `first name, first, forename, forenames, given name, given names, christian name,
    legal forename, student first name, vorname, rufname, prénom, nombres, primeiro nome, voornaam,
    roepnaam, förnamn, fornavn, etunimi, imię, ad, adı, имя, ім’я, 名, الاسم الأول`,
  lastName: `last name, last, surname, family name, legal surname, student last name, nachname,
    familienname, nom de famille, apellido, apellidos, primer apellido, apellido 1,
    apellido paterno, sobrenome, apelido, cognome, achternaam, efternamn, etternavn, efternavn,
    sukunimi, nazwisko, příjmení, soyad, soyadı, фамилия, прізвище, 姓, 성, اسم العائلة`,
  secondSurname: 'segundo apellido, apellido 2, apellido materno',
  group: `group, class, class name, form, homeroom, tutor group, reg, reg group, registration group,
    section, team, department, klasse, gruppe, classe, groupe, division, clase, grupo, turma,
    gruppo, sezione, klas, groep, klass, grupp, luokka, klasa, třída, sınıf, класс, клас, группа,
    班级, 班級, 班, 組, クラス, 반, الفصل`,
  year: `year, year group, grade, grade level, jahrgang, stufe, niveau, curso, grado, ano, série,
    årskurs, 年级, 年級, 学年, 학년, الصف`,
  cardNumber: `card, card number, card no, library card, library card number, barcode, student id,
    student number, pupil id, result number, member id, member number, membership number,
    ausweis, ausweisnummer, kartennummer, lesernummer, carte, numéro de carte, n° de carte,
    code-barres, carné, carnet, tarjeta, número de tarjeta, matrícula, cartão, tessera, pasnummer,
    leerlingnummer, kortnummer, numer karty, номер билета, 学号, 學號, 卡号, 学籍番号, 학번`,
  email: `email, email address, mail, parent email, student email, e-mail-adresse, courriel,
    adresse e-mail, correo, correo electrónico, e-mailadres, e-post, sähköposti, e-posta, почта,
    электронная почта, 邮箱, 电子邮件, メール, メールアドレス, 이메일, البريد الإلكتروني`,
  screenName: `screen name, username, user, login, benutzername, identifiant, nom d’utilisateur,
    usuario, nome utente, gebruikersnaam, användarnamn, логин, 用户名, ユーザー名, 아이디`,
};

const keyOf = (heading: string): string => fold(heading).replace(/[^\p{L}\p{N}]/gu, '');

const MEANINGS = new Map(
  Object.entries(HEADINGS).flatMap(([meaning, headings]) =>
    headings.split(',').map((heading) => [keyOf(heading), meaning as Meaning] as const),
  ),
);

export function meaningOf(heading: string): Meaning | undefined {
  return MEANINGS.get(keyOf(heading.replace(/\([^()]*\)/g, '')));
}

export function guessColumns({ header, rows }: ClassListTable): Columns {
  const meanings = header.map(meaningOf);
  const has = (meaning: Meaning): boolean => meanings.includes(meaning);

  // Class "A" of year 5 is not class "A" of year 6, but "5A" says it all.
  const classes = rows.map(({ cells }) => cells[meanings.indexOf('group')] ?? '');
  const needsYear = classes.every((name) => /^(\p{L}|\d{0,2})$/u.test(name));

  return meanings.map((meaning, column) => {
    if (!meaning || meanings.indexOf(meaning) !== column) return null;
    if (meaning === 'year') return needsYear ? 'group' : null;
    if (meaning === 'secondSurname') return 'lastName';
    // "Name" beside "Vorname" is the last name, and "Nombre" beside "Apellidos" the first.
    if (meaning === 'fullName' && has('firstName')) return has('lastName') ? null : 'lastName';
    if (meaning === 'fullName' && has('lastName')) return 'firstName';
    return meaning;
  });
}
