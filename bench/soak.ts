// 20,000 different commands, each with its chart, to show that memory stays level.
import { median, printHeader, printRow } from './report.js';
import { startRig } from './rig.js';

const [TOTAL, STRETCH, BATCH] = [20_000, 2_000, 20];
const rig = await startRig('socket');
const levels: number[] = [];
printHeader(['Commands', 'Answered', 'Median resident MB', 'Against the first 2,000']);
for (let sent = 0; sent < TOTAL; ) {
  const samples: number[] = [];
  for (const end = sent + STRETCH; sent < end; sent += BATCH) {
    await Promise.all(Array.from({ length: BATCH }, (_, i) => rig.command(sent + i)));
    await rig.answered(sent + BATCH);
    samples.push(rig.memory('VmRSS'));
  }
  levels.push(median(samples));
  printRow([sent, rig.replies.all, median(samples).toFixed(0), `${(median(samples) / (levels[0] ?? 1)).toFixed(2)}×`]);
}
await rig.stop();
