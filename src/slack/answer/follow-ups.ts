import { readOptions } from '../../calculate.js';
import { cleanText } from '../../read/clean.js';
import { followUp, followUpOptions } from '../../read/follow-up.js';
import { excerpt } from '../../report/problem.js';
import { slackErrorCode } from '../api/errors.js';
import type { Conversation } from '../deliver/conversation.js';
import { ticketBehind } from '../receive/message-contents.js';
import { type Ticket, withOptions } from '../views/ticket.js';
import type { Reply } from './answerer.js';

const LONGEST_FOLLOW_UP = 120;
const MESSAGES_SEARCHED = 15;
const THREAD_MESSAGES = 200;
/** "at 5%?" has an answer of its own, as a conversion, but that is not what is meant after another answer. */
const LONE_RATE = /^(?:(?:and|but|now|what|how|about|if|at|try|with)\b[^\d]*[\d.,]+ ?%[^\d]*|[\d.,]+ ?%[\s?.!]*)$/i;
const NO_HISTORY = "I couldn't look back at our conversation, so please send the whole question in one message.";

function standsAlone(words: string, reply: Reply): boolean {
  return words.length > LONGEST_FOLLOW_UP || ('report' in reply && !LONE_RATE.test(cleanText(words)));
}

/** The ticket of the app's last message that has one, in this DM or its thread. Nothing is stored. */
async function earlierTicket({ dependencies, origin }: Conversation): Promise<Ticket | 'unreadable' | undefined> {
  const { client, botUserId, log } = dependencies;
  const { channel = '', threadTs } = origin;
  try {
    const { messages = [], has_more: hasMore } = threadTs
      ? await client.conversations.replies({ channel, ts: threadTs, limit: THREAD_MESSAGES })
      : await client.conversations.history({ channel, limit: MESSAGES_SEARCHED });
    // A thread comes oldest first, so a cut one lacks the very message that is wanted.
    if (threadTs && hasMore) return 'unreadable';
    return (threadTs ? messages.toReversed() : messages)
      .filter(({ user }) => user === botUserId)
      .map(ticketBehind)
      .find((ticket) => ticket !== undefined);
  } catch (error) {
    const code = slackErrorCode(error);
    if (code === undefined) throw error;
    log.warn({ code }, "a DM's history could not be read");
    return 'unreadable';
  }
}

/** With rows, it is the options that a follow-up changes. */
function changed(earlier: Ticket, words: string): { ticket: Ticket; note: string } | undefined {
  if ('question' in earlier) {
    const next = followUp(earlier.question, words, readOptions({}));
    const about = excerpt(cleanText(earlier.question), 200);
    return (
      next && {
        ticket: { ...earlier, question: next.question },
        note: `Following on from "${about}": ${next.changed}.`,
      }
    );
  }
  const source = 'source' in earlier ? earlier.source : undefined;
  const rows = 'cells' in earlier ? earlier : source && { source };
  const next = rows && followUpOptions('cells' in rows ? rows.options : rows.source.options, words, readOptions({}));
  return next && { ticket: withOptions(rows, next.question), note: `Following on from your flows: ${next.changed}.` };
}

/** Answers words in a DM, as a change to the question before them if they cannot stand alone. */
export async function answerInDm(
  conversation: Conversation,
  words: string,
  earlierAnswers: Promise<unknown>,
): Promise<Reply | string> {
  const { dependencies, user } = conversation;
  const alone = await dependencies.answerer.askText(words, user);
  if (standsAlone(words, alone)) return alone;
  await earlierAnswers;
  const earlier = await earlierTicket(conversation);
  if (earlier === 'unreadable') return 'report' in alone ? NO_HISTORY : { ...alone, notes: [NO_HISTORY] };
  const next = earlier && changed(earlier, words);
  return next ? { ...(await dependencies.answerer.recall(next.ticket, user)), notes: [next.note] } : alone;
}
