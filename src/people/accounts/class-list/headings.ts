// The usual headings of lists of people. Model-written, and not checked by native speakers.

/** `year` is the group unless a class is given too. `other` is what no field holds. */
export const MEANINGS = [
  'fullName',
  'firstName',
  'lastName',
  'group',
  'year',
  'cardNumber',
  'email',
  'screenName',
  'other',
] as const;

/**
 * For each language, the headings of each of `MEANINGS` in turn, with | between them. A word that
 * may be the whole name or a part of it stands under `fullName`: its neighbours decide.
 */
export const HEADINGS: Record<string, string> = {
  en: `name, names, full name, student, student name, pupil, pupil name, child, child name, member,
    member name, reader, borrower, patron, display name, learner, learner name, name of student
    | first name, first, forename, forenames, given name, given names, christian name,
    legal forename, student first name | last name, last, surname, family name, legal surname,
    student last name | group, group name, class, class name, form, homeroom, tutor group, reg,
    reg group, registration group, section, team, department | year, year group, grade, grade level
    | card, card number, card no, library card, library card number, barcode, student id,
    student number, pupil id, result number, member id, member number, membership number,
    member no, membership no,
    admission number, admission no, patron barcode | email, email address, mail, parent email,
    student email | screen name, username, user, login | middle name, sex, age, dob, role, room`,
  de: `schüler, schülerin, schüler*in, vollständiger name | vorname, rufname | nachname, familienname
    | klasse, gruppe | jahrgang, stufe | ausweis, ausweisnummer, kartennummer, lesernummer,
    mitgliedsnummer | e-mail-adresse | benutzername | geschlecht, plz, ort, straße, lehrer`,
  fr: `nom, nom complet, élève, nom et prénom, nom prénom | prénom | nom de famille | classe, groupe,
    division | niveau | carte, numéro de carte, n° de carte, code-barres, numéro d’adhérent,
    n° d’adhérent, n° adhérent | courriel, adresse e-mail
    | identifiant, nom d’utilisateur | sexe, né(e) le, ville, code postal`,
  es: `nombre, nombre completo, nombre y apellidos, apellidos y nombre, apellidos y nombres, alumno,
    alumno/a, estudiante | nombres | apellido, apellidos, primer apellido, apellido 1,
    apellido paterno | clase, grupo | curso, grado | carné, carnet, tarjeta, número de tarjeta,
    número de carné, matrícula, número de socio, nº de socio, nº socio, n° de socio
    | correo, correo electrónico | usuario, nombre de usuario | sexo, edad, dni, dirección`,
  pt: `nome, nome completo, aluno, nome do aluno | primeiro nome | sobrenome, apelido | turma | ano,
    série | cartão, número do cartão, carteirinha, número de associado, nº de associado
    | correio eletrónico | utilizador, nome de usuário | idade, morada, endereço, cpf`,
  it: `alunno, nome e cognome, cognome e nome | | cognome | gruppo, sezione | | tessera,
    numero di tessera, numero tessera, n. tessera
    | posta elettronica | nome utente | sesso, codice fiscale`,
  ca: 'alumne, nom i cognoms | | cognom, cognoms | grup | curs | targeta | correu | usuari | adreça',
  ro: 'nume, nume și prenume | prenume | nume de familie | clasa | | permis, număr permis | | utilizator |',
  nl: `naam, leerling | voornaam, roepnaam | achternaam | klas, groep | leerjaar | pasnummer,
    leerlingnummer | e-mailadres | gebruikersnaam | geslacht, woonplaats, voorletters`,
  sv: `namn, elev | förnamn | efternamn | klass, grupp | årskurs | kortnummer, lånekort | e-post
    | användarnamn | kön, personnummer`,
  da: 'navn | fornavn | efternavn | hold | klassetrin | lånernummer | | brugernavn | cpr',
  nb: 'fullt navn | | etternavn | | trinn | lånenummer | e-postadresse | brukernavn | kjønn',
  is: 'nafn | fornafn | eftirnafn | bekkur | árgangur | kortanúmer | netfang | notandanafn | kennitala',
  fi: `nimi, oppilas | etunimi | sukunimi | luokka, ryhmä | vuosiluokka | kortin numero | sähköposti
    | käyttäjätunnus | puhelin`,
  et: 'õpilane | eesnimi | perekonnanimi | rühm | | kaardi number | | kasutajanimi | isikukood',
  lv: 'vārds, vārds uzvārds | | uzvārds | klase | | kartes numurs | e-pasts | lietotājvārds | tālrunis',
  lt: 'vardas, vardas pavardė | | pavardė | klasė, grupė | | kortelės numeris | el. paštas | |',
  pl: `imię i nazwisko, nazwisko i imię, uczeń | imię | nazwisko | klasa, oddział, grupa |
    | numer karty | adres e-mail | nazwa użytkownika | płeć, pesel`,
  cs: `jméno, jméno a příjmení, žák | křestní jméno | příjmení | třída, skupina | ročník
    | číslo průkazu | | uživatelské jméno | pohlaví`,
  sk: 'meno, meno a priezvisko, žiak | | priezvisko | trieda | | číslo preukazu | | |',
  hu: `név, tanuló neve | keresztnév, utónév | vezetéknév, családnév | osztály, csoport | évfolyam
    | olvasójegy | e-mail cím | felhasználónév | lakcím`,
  hr: 'ime, ime i prezime, učenik | | prezime | razred | | broj iskaznice | e-pošta | korisničko ime | oib',
  sl: 'ime in priimek | | priimek | oddelek | | številka izkaznice | | uporabniško ime | spol',
  sr: 'име и презиме | | презиме | одељење | разред | број чланске карте | имејл | корисничко име |',
  bg: 'име, име и фамилия | | | паралелка | | номер на карта | | потребителско име | егн',
  ru: `фио, ученик, фамилия имя, читатель | имя | фамилия | класс, группа | | номер билета,
    читательский билет | почта, электронная почта | логин | отчество, пол`,
  uk: 'піб, учень | ім’я | прізвище | клас, група | | номер квитка | електронна пошта | логін | стать',
  el: `ονοματεπώνυμο, όνομα, μαθητής | | επώνυμο | τμήμα | τάξη | αριθμός κάρτας, αριθμός μητρώου
    | ηλεκτρονικό ταχυδρομείο | όνομα χρήστη | πατρώνυμο, φύλο`,
  tr: `ad soyad, adı soyadı | ad, adı | soyad, soyadı | sınıf, sınıfı | | öğrenci no, okul no, kart no
    | e-posta | kullanıcı adı | cinsiyet, cinsiyeti`,
  he: `שם, שם מלא, שם התלמיד | שם פרטי | שם משפחה | כיתה, קבוצה | שכבה | מספר כרטיס | דוא"ל, אימייל
    | שם משתמש | טלפון`,
  ar: `الاسم, اسم الطالب, الاسم الكامل | الاسم الأول | اسم العائلة, اللقب | الفصل, الشعبة, المجموعة | الصف
    | رقم البطاقة, رقم الطالب | البريد الإلكتروني | اسم المستخدم | الجنس, الهاتف`,
  fa: 'نام, نام و نام خانوادگی | | نام خانوادگی | کلاس | پایه | شماره عضویت | ایمیل | نام کاربری | تلفن',
  hi: 'नाम, छात्र का नाम | पहला नाम | उपनाम | कक्षा | | कार्ड संख्या | ईमेल | उपयोगकर्ता नाम | लिंग',
  bn: 'নাম, শিক্ষার্থীর নাম | | পদবি | শ্রেণি | | কার্ড নম্বর | ইমেইল | |',
  th: 'ชื่อ, ชื่อ-นามสกุล, ชื่อ-สกุล | | นามสกุล | ห้อง | ชั้น | รหัสนักเรียน, เลขประจำตัว | อีเมล | ชื่อผู้ใช้ | เลขที่, เพศ',
  vi: 'họ và tên, họ tên | tên | họ, họ đệm | lớp | khối | mã học sinh, số thẻ | | tên đăng nhập | giới tính',
  id: `nama, nama lengkap, nama siswa, nama anggota | nama depan | nama belakang | kelas, rombel,
    kelompok | tingkat | nis, nomor anggota, no anggota, id anggota, nomor kartu | surel
    | nama pengguna | alamat, jk, jenis kelamin`,
  ms: 'nama murid, nama penuh | nama pertama | nama keluarga | | tingkatan | no kad | e-mel | | jantina',
  tl: 'pangalan, buong pangalan | unang pangalan | apelyido | seksyon, pangkat | baitang | lrn | | | kasarian',
  sw: 'jina, jina kamili | jina la kwanza | jina la ukoo | darasa | kidato | namba ya kadi | barua pepe | |',
  zh: `姓名, 学生姓名, 學生姓名, 读者姓名 | 名 | 姓 | 班级, 班級, 班, 分组 | 年级, 年級 | 学号, 學號, 卡号, 借书证号, 读者证号
    | 邮箱, 电子邮件, 電子郵件 | 用户名 | 序号, 座號, 性别, 性別, 电话, 密码`,
  ja: `氏名, 名前 | | | 組, クラス | 学年 | 学籍番号, 利用者番号 | メール, メールアドレス | ユーザー名
    | 番号, 出席番号, ふりがな, フリガナ`,
  ko: '이름, 성명 | | 성 | 반, 그룹 | 학년 | 학번, 회원번호, 회원증 번호 | 이메일 | 아이디 | 번호, 성별, 연락처',
};

/** Only a few languages have these. */
export const MORE_HEADINGS = {
  secondSurname: 'segundo apellido, apellido 2, apellido materno, segon cognom',
  namePrefix: 'tussenvoegsel, tussenvoegsels, voorvoegsel, voorvoegsels, tussenv, tv, namenszusatz',
  status: 'status, account status, active, enabled, aktiv, actif, activo',
  // A bare "ID" or "No." is mostly the row's number.
  other: 'id, no, nr, n°, lfd nr, lp, stt',
};

/** A heading with one of these in it is nothing that is kept, or is about someone else. */
export const OTHER_WORDS =
  /phone|telefo|\btel\b|mobil|телефон|birth|geburt|geboorte|naissance|nacimiento|nasci|рожд|\bdat[aeu]|fecha|addres|adres|\bzip|post(?:al|code)|city|\bstate\b|country|family ?id|gender|passw|\bpin\b|note|comment|teacher|parent|guardian|father|mother|school/;
