import { wordSet } from './vocabulary.js';

/** Small words that titles have and names lack. */
export const TITLE_WORDS = wordSet(`the of a an in on to for with from at is are my your our how
  what why who when not no you it all about into guide book introduction history story stories
  die das ein eine im vom zum zur mit fur auf aus des dem les un une au aux sur pour dans los
  las una en con por para sin il lo gli nel per os um uma na em het een och og att pa ja ve bir
  dan yang untuk и в на о с по για το η ο του της και في من إلى של על את`);

/** What publishers call themselves, and some of the largest. */
export const PUBLISHER_WORDS = wordSet(`press books publishing publishers publisher publications
  publication pub verlag editions edition editorial ediciones editores editora edizioni editore
  editrice uitgeverij forlag forlaget wydawnictwo nakladatelstvi kiado editura yayinlari
  yayinevi yayincilik kitap pustaka penerbit nxb inc ltd llc gmbh co sons media house
  издательство видавництво εκδοσεις دار مكتبة انتشارات نشر הוצאת penguin puffin scholastic
  harper harpercollins macmillan hachette bloomsbury vintage bantam doubleday knopf schuster
  houghton mifflin wiley springer pearson mcgraw prentice addison reilly routledge oxford
  cambridge usborne ladybird faber tor zondervan tyndale eerdmans crossway ivp dover norton
  ballantine orbit dk carlsen ravensburger oetinger rowohlt suhrkamp dtv diogenes heyne goldmann
  beltz loewe arena reclam piper ullstein hanser knaur lubbe klett cornelsen thienemann
  gallimard flammarion seuil folio grasset larousse casterman bayard dargaud dupuis glenat
  pocket fayard actes planeta alfaguara anagrama anaya santillana salamandra tusquets alianza
  espasa debolsillo sm catedra mondadori einaudi feltrinelli rizzoli adelphi garzanti bompiani
  giunti companhia rocco atica saraiva intrinseca sextante moderna querido lemniscaat bonnier
  bonniers norstedts gyldendal aschehoug cappelen otava wsoy znak albatros humanitas polirom
  gramedia erlangga mizan эксмо аст росмэн азбука просвещение дрофа махаон`);

/** The same in scripts that do not space their words. */
export const PUBLISHER_ENDING =
  /出版|书局|書局|书店|書店|書房|书馆|書館|文庫|文化$|社$|館$|출판|북스$|문학|[사당]$|สำนักพิมพ์/;

/** Where copies are kept. */
export const PLACE_WORDS = wordSet(`shelf shelves bookshelf bookcase room classroom hall office
  library cabinet cupboard box rack corner attic basement bedroom study lounge storage stacks
  upstairs downstairs regal raum schrank zimmer keller wohnzimmer flur bucherei bibliothek
  etagere salle rayon armoire bureau chambre salon bibliotheque estante estanteria sala aula
  biblioteca armario prateleira scaffale kast plank hylla hylle hylde hylly polka polc raf dolap
  rak ruang lemari полка шкаф стеллаж зал полиця ραφι מדף رف`);

export const PLACE_ENDING = /[书書][架柜櫃]|[室棚]$|서가|[료람교]실$/;

/** The usual genres and subjects. */
export const GENRES = wordSet(`fiction nonfiction novel novels fantasy mystery thriller romance
  horror crime adventure biography memoir poetry drama history science religion theology
  philosophy psychology art travel cooking classics classic comics humor humour children picture
  juvenile education sports nature music politics business roman romane krimi sachbuch
  bilderbuch kinderbuch jugendbuch marchen lyrik geschichte biografie abenteuer policier poesie
  bd jeunesse histoire theatre conte essai documentaire novela cuento cuentos poesia teatro
  historia ensayo infantil juvenil aventura ciencia ficcion ficcao conto romanzo giallo saggio
  storia narrativa fiksi sejarah agama cerita powiesc siir oyku tarih роман повесть поэзия
  фантастика детектив сказки история проза 小说 小說 文学 历史 歷史 绘本 繪本 童话 科普 小説 絵本 소설 동화 역사 رواية شعر
  تاريخ`);

/** Where many books are published, by the last word of the name. */
export const CITIES = wordSet(`london york boston chicago oxford cambridge edinburgh toronto sydney
  melbourne francisco angeles philadelphia washington rapids nashville delhi mumbai berlin
  munchen munich hamburg frankfurt stuttgart koln leipzig wien zurich paris lyon bruxelles
  montreal madrid barcelona mexico aires bogota lisboa paulo janeiro roma milano torino
  amsterdam stockholm oslo københavn helsinki warszawa krakow praha budapest bucuresti istanbul
  ankara jakarta bandung yogyakarta surabaya москва спб киев київ αθηνα القاهرة بيروت تهران 北京
  上海 台北 臺北 東京 서울`);
