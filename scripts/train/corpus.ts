import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Topic } from '../../src/read/prose/decisions.js';

/** A sentence, and the exact text that it means or why it must be refused. */
export interface Line {
  batch: string;
  text: string;
  label: string;
  topic: Topic;
}

/** What "today" is in the corpus. */
export const NOW = new Date('2025-06-15T12:00:00Z');

const REFUSALS = new Map<string, Topic>([
  ['none', 'other'],
  ['none (missing)', 'missing'],
  ['none (twist)', 'twist'],
]);
const ARROW = ' => ';

/** Drills are written to teach one point, so they are always trained on and never measured. */
export function isDrill({ batch }: Line): boolean {
  return batch.includes('drills');
}

function readBatch(path: string): Line[] {
  return readFileSync(path, 'utf8')
    .split('\n')
    .filter((line) => line.trim() && !line.startsWith('# '))
    .map((line) => {
      const at = line.lastIndexOf(ARROW);
      if (at < 0) throw new Error(`${path} has a line with no "${ARROW}": ${line}`);
      const label = line.slice(at + ARROW.length).trim();
      const text = line.slice(0, at).replaceAll('\\n', '\n').replaceAll('\\t', '\t');
      return { batch: path, text, label, topic: REFUSALS.get(label) ?? 'deal' };
    });
}

export function readCorpus(folder = 'corpus'): Line[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.txt'))
    .sort()
    .flatMap((name) => readBatch(join(folder, name)));
}
