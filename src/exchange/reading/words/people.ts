import { wordSet } from './vocabulary.js';

/** Enough common ones that most columns of names hold some. */
export const GIVEN_NAMES = wordSet(`adam adrian agatha agnes alan albert alberto alejandro alex
  alexander alexandre alfred ali alice amy ana anders andre andrea andreas andrew andrzej angela
  ann anna anne annie anthony antoine anton antonio arthur astrid barbara ben benjamin bernard
  beth betty bill bob brian bruce bruno carl carla carlo carlos carmen carol caroline catherine
  charles charlotte chris christian christina christine christoph christopher claire clara
  claude claudia colin cornelia dan daniel danielle dave david deborah dennis diana diane dieter
  donald dorothy douglas eduardo edward elena elisabeth elizabeth ellen emile emily emma enid
  eric erich erik ernest ernst eva fernando francesco francis francisco francois francoise frank
  franz fred friedrich gabriel gary georg george georges gerard gerhard giovanni giuseppe gordon
  graham greg gunter guy hannah hans harold harry heinrich helen helena helmut henri henry
  herbert hermann howard hugo ian ingrid irene isaac isabel isabelle italo ivan jack jacqueline
  jacques james jan jane janet janusz jaroslav jason javier jean jeff jennifer jenny jens jerzy
  jessica jim jiri joan joanna joao joe johan johann johannes john jon jonathan jorge jose josef
  joseph joyce juan judith judy jules julia julian julie julio jurgen karel karen karin karl
  kate katherine kathleen keith ken kenneth kevin kirsten klaus kurt lars laura lawrence leo
  leon lewis linda lisa louis louise luc lucy luigi luis manuel marc marcel marco margaret
  marguerite maria marie mario mark marta martha martin mary matt matthew max michael michel
  michelle miguel mike monica monika nancy neil nicholas nick nicolas nicole nora olga oliver
  oscar otto pablo paolo patricia patrick paul paula paulo pedro peter petr philip philippe
  pierre piotr rachel rafael ralph ramon ray raymond rebecca rene ricardo richard rick roald
  robert roberto robin roger ronald rosa rudolf ruth sam samuel sandra sara sarah scott sergio
  silvia simon simone sophie stanislaw stefan stephanie stephen steve steven susan susanne
  suzanne sven sylvia teresa terry thomas tim timothy tom tomas tony umberto ursula victor
  vincent virginia vladimir walter werner wilhelm william wolfgang yves abdul agus ahmad ahmed
  ahmet amit andi anil ayse aziz budi dewi elif fatima hasan ibrahim kemal mehmet mohamed
  mohammed muhammad mustafa omar orhan putri raj ravi siti sri sunil yusuf haruki hiroshi nguyen
  tran pham александр алексей анатолий андрей анна антон борис валентин василий виктор владимир
  дмитрий евгений елена иван игорь ирина лев леся мария михаил наталья николай олег ольга павел
  петр сергей тарас татьяна федор юрий αλκη γιαννης γιωργος δημητρης ελενη κωστας μαρια νικος
  אברהם אהרן דוד דבורה חיים יהודה יוסף יעקב יצחק לאה מאיר משה עמוס רחל שמואל שרה أحمد إبراهيم
  ابن أبو توفيق جبران حسن حسين خالد رضا صادق طه عباس عبد علي علی عمر غسان فاطمة محمد محمود مصطفى
  نجيب يوسف`);

/** A Chinese or Korean family name and the given name after it, or a common Japanese family name. */
export const EAST_ASIAN_NAME = new RegExp(
  [
    '^[王李张張刘劉陈陳杨楊黄黃赵趙吴吳周徐孙孫马馬朱胡郭何林高罗羅郑鄭梁谢謝宋唐许許韩韓冯馮邓鄧曹彭曾肖田董潘袁蔡蒋蔣余杜叶葉程魏苏蘇吕丁任卢姚沈钟姜崔谭陆范汪廖石金贾夏方邹熊白孟秦邱侯江尹薛雷龙史陶贺毛顾郝龚邵钱錢严莫鲁魯巴洪賴莊蕭] ?\\p{sc=Han}{1,2}$',
    '^[김이박최정강조윤장임한오서신권황안송류유전홍고문양손배백허남심노하곽성차주우구민진지엄채원천방공현] ?\\p{sc=Hangul}{2}$',
    '^(?=.{3,7}$)\\p{sc=Han}?[田藤山川村木井野本島原谷崎沢澤橋辺中林上口宮松岡目][\\p{sc=Han} ]+\\p{sc=Hiragana}{0,3}$',
  ].join('|'),
  'u',
);

/** The small words within a name. */
export const PARTICLES = wordSet(`al bin binti da das de del della den der di do dos du el ibn la
  le ten ter van von y zu`);
