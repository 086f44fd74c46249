import type { Fact, Facts } from '../facts.js';
import type { CuePhrase } from '../phrase.js';
import type { Timing } from './time.js';

type Amount = Fact<'amount'>;

/** Works out which amount of a single sum is the start and which is the end. */

function isFollowedByWait(amount: Amount, { length }: Timing): boolean {
  if (!length) return false;
  const isNext =
    length.at - length.cues.length === amount.at + 1 + amount.cues.filter((cue) => cue.start > amount.start).length;
  return isNext && (length.link === 'in' || length.when === 'later') && length.cues.every(({ cue }) => !cue.role);
}

function isMarkedNow(amount: Amount, facts: Facts): boolean {
  const next = facts.phrases[amount.at + 1];
  return next?.type === 'cue' && next.cue.flag === 'now';
}

function isPastTense(facts: Facts, timing: Timing): boolean {
  return timing.isPast || facts.word((cue) => cue.isPast) !== undefined;
}

/** Whether the amount that was typed first is the one at the end. */
export function endComesFirst(first: Amount, second: Amount, facts: Facts, timing: Timing): boolean {
  const { reading } = facts;
  const firm = (amount: Amount): number => (amount.role === 'end' ? 1 : amount.role === 'start' ? -1 : 0);
  if (firm(first) !== 0 && firm(first) === firm(second)) {
    // "need 5000 now, repay 6000" and "5000 to invest" use words that only lean one way.
    if (!/^(?:need|needs|want|to|->)$/.test(first.label?.key ?? '')) {
      reading.refuse(
        'conflict',
        `${reading.quote(first)} and ${reading.quote(second)} both look like the ${first.role === 'end' ? 'end' : 'starting'} amount.`,
        second,
      );
    }
    return false;
  }
  if (firm(first) !== firm(second)) return firm(first) > firm(second);

  const { length } = timing;
  if (length?.when === 'ago')
    return (
      length.at > first.at && (length.at === second.at + 1 || (length.at < second.at && length.at !== first.at + 1))
    );
  const secondIsNow =
    isMarkedNow(second, facts) || (!isMarkedNow(first, facts) && second.cues.some(({ cue }) => cue.flag === 'now'));
  const firstIsNow = isMarkedNow(first, facts) || first.cues.some(({ cue }) => cue.flag === 'now');
  const secondIsPast = second.cues.some(({ cue }) => cue.isPast) && !first.cues.some(({ cue }) => cue.isPast);
  if (secondIsPast && (firstIsNow || first.role === 'worth')) return true;
  const waits = isFollowedByWait(first, timing);
  if (waits && secondIsNow && !isPastTense(facts, timing)) return true;
  if (first.role === 'gets' && (waits || (second.link === 'for' && !second.role))) return true;
  const isDoubtful =
    !firstIsNow &&
    ((waits && (first.role === 'pays' || second.role === 'pays' || second.link === 'for')) ||
      (second.role === 'pays' &&
        (first.role === 'worth' || (first.role === 'gets' && !isFollowedByWait(second, timing)))));
  if (!isDoubtful) return false;
  return reading.choose(`order ${first.start}`, [
    { value: false, label: `From ${reading.slice(first)} to ${reading.slice(second)}` },
    { value: true, label: `From ${reading.slice(second)} to ${reading.slice(first)}` },
  ]);
}

/** Which end a question word asks for, as in "how much to invest" or "what will it be worth". */
function askedEnd(amount: Amount, facts: Facts, timing: Timing): 'start' | 'end' | undefined {
  const named = facts.dangling.find(({ cue }) => cue.isName)?.cue.role;
  if (named === 'start' || named === 'end') return named;
  const question = facts.word((cue) => cue.asks === 'something');
  const now = facts.word((cue) => cue.flag === 'now');
  const verb: CuePhrase | undefined = facts.dangling.find(
    ({ start, key, cue }) =>
      (question ? start > question.start : start > amount.start && cue.role !== 'start') &&
      !/^(?:to|need|from)$/.test(key) &&
      cue.role !== 'rate' &&
      cue.role !== 'term',
  );
  const isAboutToday = now && !isMarkedNow(amount, facts) && !amount.cues.includes(now);
  if (timing.isPast)
    return now
      ? isAboutToday
        ? 'end'
        : 'start'
      : verb?.cue.role === 'worth' && verb.start < (timing.length?.start ?? 0)
        ? 'start'
        : undefined;
  if (isAboutToday && (question || verb?.cue.role === 'worth')) return 'start';
  return verb && (verb.cue.role === 'start' ? 'start' : 'end');
}

/** Which end the only amount is. With nothing to go by it is the start, and the reply says so. */
export function loneAmountIsEnd(amount: Amount, facts: Facts, timing: Timing, isComplete: boolean): boolean {
  const { reading } = facts;
  const asked = askedEnd(amount, facts, timing);
  const question = facts.word((cue) => cue.asks === 'something');
  const isAfterQuestion = question !== undefined && question.start < amount.start;
  if (amount.role === 'start' || amount.role === 'end') {
    const isEnd = amount.role === 'end';
    const otherIsAsked = facts.dangling.some(({ cue }) =>
      isEnd ? cue.role === 'start' : cue.role === 'end' || cue.role === 'worth' || cue.role === 'gets',
    );
    // "present value of 10000" and "how much to invest for 10000" name what is asked, not what is given.
    const namesTheUnknown =
      amount.label?.cue.isName && amount.label.start < amount.start
        ? amount.link === 'of' ||
          amount.link === 'for' ||
          (isAfterQuestion && !amount.cues.some(({ cue }) => cue.separates))
        : !isEnd && amount.link === 'for' && isAfterQuestion;
    return isComplete && namesTheUnknown && !otherIsAsked ? !isEnd : isEnd;
  }
  if (asked) return asked === 'start';
  if (amount.sign === '-' || isMarkedNow(amount, facts)) return false;
  if (amount.role && (timing.length?.link === 'in' || timing.length?.when === 'later') && amount.label?.key !== 'have')
    return true;
  if (!isComplete) return false;
  const hasEndVerbBefore = facts.dangling.some(
    ({ cue, start }) => start < amount.start && (cue.role === 'end' || cue.role === 'gets'),
  );
  const text = reading.slice(amount);
  if (hasEndVerbBefore) {
    return reading.choose(`end ${amount.start}`, [
      { value: false, label: `${text} is the start` },
      { value: true, label: `${text} is the end` },
    ]);
  }
  // "50 100 5% 2 years" is as likely one value too many as it is 50,100.
  if (amount.isBare && /^\d+ [1-9]\d\d$/.test(text) && amount.cues.length === 0)
    reading.refuse('ambiguous', `Is "${text}" one number or two?`, amount);
  reading.note(`${text} is the starting amount (PV)`);
  if (!amount.role) reading.alternatives.push(reading.rewrite(amount, `fv ${text}`, `${text} is the end amount`));
  return false;
}
