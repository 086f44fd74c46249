import { NO_DEAL } from '../../deals/kinds.js';
import { isProblem, type Suggestion } from '../../report/problem.js';
import { offerOf } from '../offers.js';
import type { Part } from '../part.js';
import { TOPICS, type Topic } from './decisions.js';
import type { Listing, Ranked } from './rank.js';
import type { Candidate } from './search.js';
import type { Sentence } from './sentence.js';
import { worthAsking } from './thresholds.js';
import { findTwist } from './twist.js';
import type { Weights } from './weights.js';

const POINTER =
  "I work out what a deal earns or costs, and I can't see one there. Give me some figures, such as 5000 6000 12 months.";
const TOO_TANGLED = 'That is more than one plain deal, and I would only be guessing. Ask for one step at a time.';

/** Where only a word is in the way, the deal without it may be all that is wanted. */
function plainReading([best]: Ranked[]): Ranked[] {
  const isPlain =
    best?.candidate.placed.every(({ role }) => role.slot) &&
    best.candidate.score + best.candidate.odds.figure > Math.log(0.25);
  return best && isPlain ? [best] : [];
}

export function offersOf(ranked: Ranked[], { reading }: Sentence): Suggestion[] {
  return ranked.map(({ candidate }) => offerOf({ deals: candidate.deals, style: reading.notation.style }));
}

export function noteValues({ placed, notes }: Candidate, { reading }: Sentence): void {
  for (const { role, value } of placed) if (role.slot) reading.at(role.id, value);
  for (const note of notes) reading.note(note);
}

function refuse(sentence: Sentence, listing: Listing, topic: Topic, offers: Suggestion[], weights: Weights): void {
  const { reading, values } = sentence;
  const twist = topic === 'other' && offers.length === 0 ? undefined : findTwist(sentence, listing, weights);
  const question = ['', 'Do you mean this?'][offers.length] ?? 'Which do you mean?';
  const message = [twist?.message, question].filter(Boolean).join(' ') || (topic === 'twist' && TOO_TANGLED);
  if (message) reading.refuse('ambiguous', message, twist?.span, offers);
  else reading.refuse(values.length > 0 ? 'missing' : 'unreadable', POINTER);
}

/** Offers the readings that are believable, or says what is missing or in the way. */
export function ask(sentence: Sentence, listing: Listing, ranked: Ranked[], weights: Weights): Part {
  const {
    topicOdds,
    candidates: [likeliest],
  } = listing;
  // It is rude to miss a question, so other talk has to be three times as likely as the next topic.
  const leaning = topicOdds.map((odds, i) => (TOPICS[i] === 'other' ? odds - Math.log(3) : odds));
  const topic = TOPICS[leaning.indexOf(Math.max(...leaning))] ?? 'other';
  const adopt = (): void => {
    const offered = worthAsking(ranked, weights);
    const offers = offersOf(offered.length === 0 && topic !== 'other' ? plainReading(ranked) : offered, sentence);
    const fault = isProblem(likeliest?.results) ? likeliest.results : undefined;
    const isToBlame = topic === 'missing' || (topic === 'deal' && (fault?.code !== 'missing' || offers.length === 0));
    if (likeliest && fault && isToBlame) {
      // Solving the likeliest deal will say what is wrong with it.
      noteValues(likeliest, sentence);
      sentence.reading.repairs.push(...offers);
    } else refuse(sentence, listing, topic, offers, weights);
  };
  const deals = topic === 'other' && ranked.length === 0 ? undefined : likeliest?.deals;
  return { deals: deals ?? [NO_DEAL], reply: 'ask', adopt };
}
