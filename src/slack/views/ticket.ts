import { deflateRawSync, inflateRawSync } from 'node:zlib';
import * as z from 'zod/mini';
import { flowsDigestSchema } from '../../deals/flows/digest.js';
import { formNamed } from '../../read/form/forms.js';
import { styleSchema } from '../../report/format.js';
import { SLACK_LIMITS } from './limits.js';

/** A Slack file that holds cash flows, and the words to read it with. */
export const sourceSchema = z.object({
  file: z.string().check(z.regex(/^[A-Z0-9]{1,40}$/)),
  owner: z.string(),
  options: z.string(),
  /** The file is a long paste that the app kept for its owner. */
  isPaste: z.optional(z.boolean()),
  /** Someone else uploaded it, and this shows that Slack brought it from a message that `owner` could see. */
  pass: z.optional(z.string()),
});
export type Source = z.infer<typeof sourceSchema>;

const packedSchema = z.union([
  z.object({ digest: flowsDigestSchema, style: styleSchema, source: z.optional(sourceSchema) }),
  z.object({ source: sourceSchema }),
  z.object({ cells: z.string(), options: z.string() }),
]);

/** Rows to read again: a file, or pasted cells as tab-separated text. */
export type Rows = { source: Source } | { cells: string; options: string };

export function withOptions(rows: Rows, options: string): Rows {
  return 'source' in rows ? { source: { ...rows.source, options } } : { ...rows, options };
}

/**
 * What a button or a chart link carries, so that the app need store nothing: a question as text,
 * a blank form, finished cash flows without their rows, or rows to read again. Exact text is always sure, so
 * `isLikely` keeps the doubt about the words that it was read from.
 */
export type Ticket = { question: string; isLikely?: boolean } | { form: string } | z.infer<typeof packedSchema>;

/** Released: every later version must still read values that start with this. */
const VERSION = 'v1';
const LARGEST_UNPACKED = 50_000;

export function writeTicket(ticket: Ticket): string {
  if ('question' in ticket) return `${VERSION}:${ticket.isLikely ? 'l' : 'q'}:${ticket.question}`;
  if ('form' in ticket) return `${VERSION}:f:${ticket.form}`;
  return `${VERSION}:z:${deflateRawSync(JSON.stringify(ticket)).toString('base64url')}`;
}

export function fitsInButton(ticket: Ticket): boolean {
  if (Buffer.byteLength(JSON.stringify(ticket)) > LARGEST_UNPACKED) return false;
  return writeTicket(ticket).length <= SLACK_LIMITS.buttonValue;
}

/** The value that opens a form again: filled in if that fits in a button, and otherwise blank. */
export function writeFormTicket(again: Ticket, form: string): string {
  return writeTicket(fitsInButton(again) ? again : { form });
}

/** Undefined for a value that is malformed, or from a later release. */
export function readTicket(value: string | undefined): Ticket | undefined {
  const [, version, type, body = ''] = /^(\w+):(\w):(.*)$/s.exec(value ?? '') ?? [];
  if (version !== VERSION) return undefined;
  if (type === 'q') return { question: body };
  if (type === 'l') return { question: body, isLikely: true };
  const form = formNamed(body)?.id;
  if (type !== 'z') return type === 'f' && form ? { form } : undefined;
  try {
    return packedSchema.safeParse(
      JSON.parse(inflateRawSync(Buffer.from(body, 'base64url'), { maxOutputLength: LARGEST_UNPACKED }).toString()),
    ).data;
  } catch {
    return undefined;
  }
}
