import * as z from 'zod/mini';
import type { OpenView } from './stand-in/modals.js';
import type { StoredMessage } from './stand-in/workspace.js';

/** What passes between the sandbox's page and its server. */

const upload = z.object({ name: z.string(), base64: z.string() });
const values = z.record(z.string(), z.union([z.string(), upload]));

export const actSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('say'), channel: z.string(), text: z.string(), upload: z.optional(upload) }),
  z.object({
    type: z.literal('click'),
    surface: z.string(),
    actionId: z.string(),
    choice: z.optional(z.string()),
    values: z.optional(values),
  }),
  z.object({ type: z.literal('submit'), values }),
  z.object({ type: z.literal('shortcut'), ts: z.optional(z.string()) }),
  z.object({ type: z.literal('close') }),
  z.object({ type: z.literal('home') }),
]);
export type Act = z.infer<typeof actSchema>;
export type Values = z.infer<typeof values>;
export type PageUpload = z.infer<typeof upload>;

export interface PageState {
  you: string;
  names: Record<string, string>;
  conversations: { id: string; name: string }[];
  examples: string[];
  messages: StoredMessage[];
  modal?: OpenView;
  home?: OpenView;
}
