import { readFileSync } from 'node:fs';
import { Person } from '../src/sandbox/stand-in/person.js';
import { startStandIn } from '../src/sandbox/stand-in/stand-in.js';
import type { Acknowledgement } from '../src/sandbox/stand-in/transport.js';
import { freePort } from '../test/support/ports.js';
import { serve } from '../test/support/process.js';
import { type Mode, settingsFor } from '../test/support/settings.js';
import { distinctQuestion } from './report.js';

export interface Rig {
  command(i: number): Promise<Acknowledgement>;
  replies: { all: number; withImage: number };
  /** Waits, for a minute at most, until this many replies have come. */
  answered(count: number): Promise<void>;
  /** In MB, from Linux's /proc: resident now, or at its peak. */
  memory(which: 'VmRSS' | 'VmHWM'): number;
  stop(): Promise<void>;
}

/** The built app, or another script, in its own process, with the stand-in in this one. Charts go by URL. */
export async function startRig(mode: Mode, script?: string[]): Promise<Rig> {
  const [standIn, port] = [await startStandIn(), await freePort()];
  const app = await serve(settingsFor(standIn, mode, port), script);
  if (mode === 'http') standIn.transport.requestUrl = `http://127.0.0.1:${port}/slack/events`;
  const replies = { all: 0, withImage: 0 };
  standIn.workspace.on('message', ({ text, blocks }) => {
    if (/\d\.\d\d/.test(text)) replies.all += 1;
    if (blocks.some(({ type }) => type === 'image')) replies.withImage += 1;
  });
  return {
    command: (i) => new Person(standIn, `U${i % 200}`).command(distinctQuestion(i)),
    replies,
    async answered(count) {
      for (let waited = 0; replies.all < count && waited < 60_000; waited += 10)
        await new Promise((resolve) => setTimeout(resolve, 10));
    },
    memory: (which) =>
      Number(new RegExp(`${which}:\\s+(\\d+)`).exec(readFileSync(`/proc/${app.child.pid}/status`, 'utf8'))?.[1]) /
      1_024,
    async stop() {
      await app.stop();
      await standIn.stop();
    },
  };
}
