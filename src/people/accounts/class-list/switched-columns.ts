// Columns for the fields that a library turns on. Until it does, their headings mean nothing here,
// so that "Type" or "Notes" is read as it always was.
import { fold } from '../../../base/text/fold.js';
import { knownType } from '../../users/borrower-types.js';
import {
  isInUse,
  SWITCHED_FIELDS,
  type FieldSwitches,
  type SwitchedFieldName,
} from '../../users/user-fields.js';
import { shareOf } from './content.js';
import { headingKey } from './meanings.js';

// Model-written, and not checked by native speakers.
const HEADINGS: Record<SwitchedFieldName, string> = {
  borrowerType: `borrower type, member type, membership type, patron type, reader type, user type,
    borrower category, patron category, member category, lesertyp, leserart, lesergruppe,
    benutzertyp, benutzergruppe, mitgliedsart, categoría de lector, tipo de lector, tipo de usuario,
    tipo de socio, 读者类别, 读者类型, 讀者類別, 讀者類型, 会员类型, catégorie d’emprunteur,
    categoria de leitor, categoria di utente, 이용자 유형, 회원 구분, 회원 유형, فئة المستعير,
    tipe peminjam, tipe anggota, jenis anggota`,
  phone: `phone, telefon, teléfono, 电话, tel, tel no, tel nr, cell, handy, handynummer, rufnummer,
    móvil, celular, tfno, 联系方式, portable, telemóvel, cellulare, 연락처, الهاتف,
    telepon, no telepon, nomor telepon, no hp`,
  memberUntil: `member until, membership until, membership ends, membership end, membership expires,
    membership expiry, expires, expiry, expiry date, expire date, expiration, expiration date,
    date expiry, valid until, paid until, mitglied bis, mitgliedschaft bis, gültig bis, ablaufdatum,
    suscripción hasta, socio hasta, válido hasta, caducidad, fecha de caducidad, vencimiento,
    fecha de vencimiento, 会员有效期至, 有效期至, 有效期, 到期日, 到期日期, membre jusqu’au,
    fin d’adhésion, inscrição válida até, validade, válida até, válido até, pago até, quota paga até,
    vencimento, scadenza, scadenza iscrizione, 회원 자격 만료일, 만료일, 유효 기간, العضوية حتى,
    anggota sampai, berlaku hingga, berlaku sampai`,
  note: `note, notes, staff note, staff notes, comment, comments, remark, remarks, borrower notes,
    member notes, notiz, notizen, interne notiz, bemerkung, bemerkungen, anmerkung, kommentar, nota,
    notas, nota del personal, observaciones, comentarios, 备注, 備註, 内部备注, note de l’équipe,
    remarques, nota da equipe, observações, obs, nota del personale, 운영진 메모, 메모, 비고,
    ملاحظة فريق المكتبة, ملاحظات, catatan petugas, catatan, keterangan`,
};
const PHONE_WORDS = /phone|telefo|\btel\b|mobil|电话|電話|手机|手機|전화|휴대폰|핸드폰/;

/** These say too little, unless the column holds a type that a rule names. */
const MAYBE_TYPE = keysOf(
  'type, role, category, typ, art, rolle, kategorie, tipo, rol, categoría, 类型, 类别, 角色, 身份',
);

const BY_KEY = new Map(
  SWITCHED_FIELDS.flatMap((name) => keysOf(HEADINGS[name]).map((key) => [key, name] as const)),
);

function keysOf(headings: string): string[] {
  return headings.split(',').map(headingKey);
}

/** The field that a column is for, among those that the library has turned on. */
export function switchedFieldOf(
  heading: string,
  values: string[],
  library: FieldSwitches,
): SwitchedFieldName | undefined {
  const name = meaningOf(heading, values, library.borrowerTypes);
  return name && isInUse(name, library) ? name : undefined;
}

function meaningOf(
  heading: string,
  values: string[],
  types: string[],
): SwitchedFieldName | undefined {
  const keys = [heading, ...heading.split(' / ')].map(headingKey);
  if (keys.some((key) => MAYBE_TYPE.includes(key))) {
    return values.some((value) => knownType(value, types)) ? 'borrowerType' : undefined;
  }
  const name = keys.map((key) => BY_KEY.get(key)).find(Boolean);
  // "Note" and "Nota" are also a mark at school.
  if (name === 'note' && shareOf(values, (value) => /^[\d.,+-]+$/.test(value)) > 0.5)
    return undefined;
  const hasDigits = values.some((value) => /\p{Nd}/u.test(value));
  return name ?? (hasDigits && PHONE_WORDS.test(fold(heading).normalize()) ? 'phone' : undefined);
}
