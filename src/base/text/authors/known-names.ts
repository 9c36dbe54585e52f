// Model-written lists, without case or accents. They only tip the balance where a cell's shape and
// its column leave a doubt, so a name that is missing here costs a warning at most.
import { fold } from '../fold.js';

const GIVEN = `aaron abdul abigail adam adrian adriana agata agatha agnes agnieszka agus agustin ahmad
  ahmed aisha akira alain alan albert alberto aldous alejandra alejandro alessandro alex alexander
  alexandra alexandre alfonso alfred alfredo ali alice alicia alison alvaro amanda amelia amelie amy
  ana anders andre andrea andreas andrei andres andrew andrzej andy angel angela angeles anita anja
  ann anna anne annette annie anthony antoine anton antonia antonio arthur arturo astrid ayse
  barbara beatrice beatrix beatriz ben benito benjamin bernard bernd bernhard bertolt beth betty
  bill birgit bjorn bo bob brian brigitte bruce bruno budi camille camilo carl carla carlo carlos
  carmen carol carolina caroline catherine cecilia cesar charles charlotte chiara chloe chris
  christa christian christina christine christoph christophe christopher claire clara claude claudia
  colin concepcion cornelia cristina cy dan daniel daniela danielle dave david deborah denis dennis
  dewi di diana diane diego dieter dmitri dolores dominique donald donna doris dorothy douglas ed
  edgar edith eduardo edward elena eleanor elisa elisabeth elizabeth ella ellen els elsa emil emile
  emilia emilio emily emma enid enrique eric erich erik erika ernest ernesto ernst esther eugene eva
  evelyn ewa fatima fatma federico felipe felix fernanda fernando fiona flo florence frances
  francesca francesco francis francisco francois francoise frank franz fred frederic frederick
  friedrich fyodor gabriel gabriela gabriele gary georg george georges gerard gerhard giorgio
  giovanni giulia giuseppe gloria gonzalo graham greg guillaume guillermo gunter gus gustav gustave
  gustavo guy hanna hannah hans harriet harry haruki hassan heather hector heinrich heinz helen
  helena helene helga helmut henning henri henrik henry herbert herman hermann hilary honore howard hugh
  hugo ian ibrahim ignacio igor ines inge ingrid irene iris isaac isabel isabella isabelle italo
  ivan jack jacob jacqueline jacques jaime jakob james jan jana jane janet janusz jaroslav jason
  javier jean jeanne jeff jeffrey jennifer jenny jens jeremy jerzy jessica jesus jill jim jiri jo
  joachim joan joana joanna joanne joao joaquin joe johan johann johanna johannes john jon jonas
  jonathan jordi jorg jorge jose josef josep joseph joyce juan juana judith judy jules julia julian
  julie julio jurgen karel karen karin karl katarzyna kate katharina katherine kathleen kathryn
  keith ken kenneth kevin kirsten klaus krzysztof kurt lars laura lauren laurent lea lena leo leon
  leonardo lewis liam linda lisa lois lorenzo louis louisa louise luc luca lucas lucia lucy ludwig
  luigi luis luisa luiz lukas luz lynn magdalena manfred manuel manuela marc marcel marco marcos
  marek margaret margarita marguerite maria marian marianne marie marina mario marion mark markus
  marta martha martin mary mateo matt matteo matthew matthias maurice max maya megan mehmet melissa
  mercedes mia michael michel michele michelle miguel mike mikhail milan mohamed mohammed monica
  monika muhammad mustafa nancy natalia natalie nathalie neil nicholas nick nicolas nicole nikolai
  nils nina noah nora nuria olga oliver olivia olivier omar oscar otto pablo pamela paola paolo
  pascal patricia patrick paul paula paulo pavel pedro per peter petr petra philip philippe pierre
  pieter pilar piotr rachel rafael rainer ralph ramon raquel raul ray raymond rebecca rene ricardo
  richard rick rita roald robert roberto robin rodrigo roger roland rolf ronald rosa rosario rudolf rui
  ruth sabine sally salvador sam samuel sandra sara sarah sebastian sergei sergio sharon silvia
  simon simone siti sofia sophia sophie sri stan stanislaw stefan stefano stephanie stephen steve
  steven sue susan susana susanne suzanne sven sylvia sylvie teresa terry theodor theodore thierry
  thomas tim timothy tom tomas tomasz toni tony tove ulrich umberto ursula uwe vaclav valerie vera
  veronica vicente victor victoria vincent virginia vladimir walter wendy werner wilhelm willem
  william wolfgang yves zoe
  александр алексей анастасия анатолий андрей анна антон аркадий борис вадим валентин валентина
  валерий василий виктор виталий владимир галина геннадий георгий григорий дарья дмитрий евгений
  екатерина елена иван игорь илья ирина константин лев леонид леся людмила максим марина мария
  микола михаил надежда наталья николай оксана олег олександр ольга павел петр роман светлана сергей
  тарас татьяна федор эдуард юлия юрий
  αννα γιαννης γιωργος δημητρης ελενη κωστας μαρια νικος`;

/** In Hungarian the family name comes first on a cover too. */
const GIVEN_LAST = `antal arpad attila bela dezso endre erzsebet ferenc gabor geza gyorgy gyula imre
  istvan janos jeno jozsef kalman katalin lajos laszlo magda mihaly miklos mor sandor tamas zoltan
  zsigmond zsuzsa`;

/** Authors who go by one name. */
const ALONE = `aeschylus aesop anonymous apuleius aristophanes aristotle avi boethius catullus cicero
  clamp colette confucius epictetus euclid euripides herge herodotus hesiod homer homere homero
  horace janosch laozi livy lucretius moebius moliere novalis ovid plato platon plutarch rumi saki
  sappho seneca sophocles stendhal suetonius tacitus thucydides various virgil voltaire xenophon`;

function among(list: string): (word: string) => boolean {
  const words = new Set(list.split(/\s+/).map(fold));
  return (word) => words.has(fold(word));
}

const isListed = among(`${GIVEN} ${GIVEN_LAST}`);

/** "Jean-Luc" counts as "Jean". */
export const isGivenName = (word = ''): boolean => isListed(word.replace(/[-.].*/, ''));
export const followsFamilyName = among(GIVEN_LAST);
export const standsAlone = among(ALONE);
